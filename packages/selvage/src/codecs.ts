export * from "@selvage/encoding/codecs";
