export {
  createDecoder,
  createEncoder,
  DecodeStream,
  decode,
  decodeDocument,
  EncodeStream,
  encode,
  reinterpret,
  sniff,
} from "./full-api";
export * from "./shared-api";
