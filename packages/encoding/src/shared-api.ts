// The exports that both entry points have in common.
export { isBinary } from "./binary";
export { type Bom, detectBom, stripBom } from "./bom";
export type { Bytes } from "./bytes";
export { declaredEncoding } from "./declaration";
export type { Decoder } from "./decoder";
export type { Encoder } from "./encoder";
export { DecodeError, EncodeError, UnknownEncodingError } from "./errors";
export { encodingName, type Label } from "./labels";
export type { DecodeOptions, EncodeOptions, SniffOptions } from "./options";
export { preamble } from "./preamble";
export type { Sniffed } from "./sniffing/head";
export { StripBomStream } from "./streams";
