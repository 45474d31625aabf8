export {
  createDecoder,
  createEncoder,
  DecodeStream,
  decode,
  EncodeStream,
  encode,
  reinterpret,
  sniff,
} from "./lite-api.generated";
export * from "./shared-api";
