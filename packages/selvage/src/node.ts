export { decodeStream, encodeStream, stripBomStream } from "@selvage/encoding/node";
