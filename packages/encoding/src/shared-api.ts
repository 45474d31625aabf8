// The exports that both entry points have in common.

export type { Bytes } from "./base/bytes";
export { DecodeError, EncodeError, UnknownEncodingError } from "./base/errors";
export { encodingName, type Label } from "./base/labels";
export type { DecodeOptions, EncodeOptions, SniffOptions } from "./base/options";
export { type Bom, detectBom, stripBom } from "./codecs/bom";
export { preamble } from "./codecs/preamble";
export type { Decoder } from "./decode/decoder";
export type { DecodedDocument, DocumentOptions } from "./decode/document";
export { isBinary } from "./detect/binary";
export { declaredEncoding } from "./detect/markup/declaration";
export { type Declaration, findDeclarations } from "./detect/markup/prescan";
export { createSampler, type Sampler } from "./detect/sample/sampler";
export type { Sniffed } from "./detect/verdict";
export type { Encoder } from "./encode/encoder";
export { StripBomStream } from "./streams/web-streams";
