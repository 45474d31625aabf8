export {
  createDecoder,
  createEncoder,
  DecodeStream,
  decode,
  EncodeStream,
  encode,
  reinterpret,
  sniff,
} from "./lite-api";
export * from "./shared-api";
