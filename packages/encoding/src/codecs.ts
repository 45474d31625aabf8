export type { Codec, CodecDecodeOptions } from "./codecs/values/create-codec";
export { decodeByBom } from "./codecs/values/decode-by-bom";
export * from "./codecs/values/list.generated";
