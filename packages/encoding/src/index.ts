export {
  createDecoder,
  createEncoder,
  DecodeStream,
  decode,
  EncodeStream,
  encode,
  reinterpret,
  sniff,
} from "./full-api";
export * from "./shared-api";
