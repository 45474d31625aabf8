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
} from "./lite-api.generated";
export * from "./shared-api";
