// What full-api.ts has, without the CJK encodings.
import type { Bytes, NewBytes } from "./bytes";
import { liteReaders, liteWriters } from "./codecs/lite-codecs";
import { type Decoder, decoderWith, decodeWith } from "./decoder";
import { type Encoder, encoderWith, encodeWith } from "./encoder";
import type { Label } from "./labels";
import type { DecodeOptions, EncodeOptions, SniffOptions } from "./options";
import { reinterpretWith } from "./reinterpret";
import { sniffWith } from "./sniff";
import type { Sniffed } from "./sniffing/head";
import { DecoderStream, EncoderStream } from "./streams";

/**
 * Turns bytes into text, as the main entry point's `decode` does, but for the CJK encodings.
 *
 * @example
 * ```js
 * decode(Uint8Array.of(0x80), { encoding: 1252 }); // => "€"
 * ```
 */
export function decode(bytes: Bytes, options?: DecodeOptions | Label): string {
  return decodeWith(liteReaders, bytes, options);
}

/**
 * The encoding that `decode` would choose, and why.
 *
 * @example
 * ```js
 * sniff(Uint8Array.of(0xc3, 0xa9)).encoding; // => "utf-8"
 * ```
 */
export function sniff(bytes: Bytes, options?: SniffOptions): Sniffed {
  return sniffWith(liteReaders, bytes, options);
}

/**
 * `decode` for input that comes in chunks. Call `end` after the last one.
 *
 * @example
 * ```js
 * const decoder = createDecoder();
 * decoder.write(Uint8Array.of(0xc3)) + decoder.write(Uint8Array.of(0xa9)) + decoder.end(); // => "é"
 * ```
 */
export function createDecoder(options?: DecodeOptions | Label): Decoder {
  return decoderWith(liteReaders, options);
}

/**
 * Turns text into bytes, as the main entry point's `encode` does, but for the CJK encodings.
 *
 * @example
 * ```js
 * encode("€", 1252); // => Uint8Array.of(0x80)
 * ```
 */
export function encode(text: string, encoding: Label, options?: EncodeOptions): NewBytes {
  return encodeWith(liteWriters, text, encoding, options);
}

/**
 * `encode` for text that comes in chunks. Call `end` after the last one.
 *
 * @example
 * ```js
 * const encoder = createEncoder("cp850");
 * [...encoder.write("é"), ...encoder.end()]; // => [0x82]
 * ```
 */
export function createEncoder(encoding: Label, options?: EncodeOptions): Encoder {
  return encoderWith(liteWriters, encoding, options);
}

/**
 * Undoes a wrong decoding: `text` came of reading bytes as `readAs` that were in `actual`.
 *
 * @example
 * ```js
 * reinterpret("èìÿ", 1252, 1251); // => "имя"
 * ```
 */
export function reinterpret(text: string, readAs: Label, actual: Label): string {
  return reinterpretWith(liteReaders, liteWriters, text, readAs, actual);
}

/**
 * `decode` as a web stream.
 *
 * @example
 * ```js
 * const text = new Blob([Uint8Array.of(0xe9)]).stream().pipeThrough(new DecodeStream({ fallback: 1252 }));
 * (await text.getReader().read()).value; // => "é"
 * ```
 */
export class DecodeStream extends DecoderStream {
  constructor(options?: DecodeOptions | Label) {
    super(createDecoder(options));
  }
}

/**
 * `encode` as a web stream.
 *
 * @example
 * ```js
 * const bytes = ReadableStream.from(["é"]).pipeThrough(new EncodeStream(1252));
 * (await bytes.getReader().read()).value; // => Uint8Array.of(0xe9)
 * ```
 */
export class EncodeStream extends EncoderStream {
  constructor(encoding: Label, options?: EncodeOptions) {
    super(createEncoder(encoding, options));
  }
}
