// The exports that both entry points have in common.

export type { Bytes } from "./base/bytes";
export { DecodeError, EncodeError, UnknownEncodingError } from "./base/errors";
export { encodingName, type Label } from "./base/labels";
export type { DecodeOptions, DecodeWarning, EncodeOptions, SniffOptions } from "./base/options";
export { type Bom, detectBom, preamble, stripBom } from "./codecs/bom";
export type { Decoder } from "./decode/decoder";
export type { DecodedDocument, DocumentOptions } from "./decode/document";
export { isBinary } from "./detect/binary";
export type { Sniffed } from "./detect/head";
export { declaredEncoding } from "./detect/markup/declaration";
export { type Declaration, findDeclarations } from "./detect/markup/prescan";
export { createSampler, type Sampler } from "./detect/sample/sampler";
export type { Encoder } from "./encode/encoder";
export { StripBomStream } from "./streams/web-streams";
