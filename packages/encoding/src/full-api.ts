// The functions that need codecs, bound to all of them. lite-api.ts binds the same to fewer.
import type { Bytes, NewBytes } from "./bytes";
import { allReaders, allWriters } from "./codecs/all-codecs";
import { type Decoder, decoderWith, decodeWith } from "./decoder";
import { type Encoder, encoderWith, encodeWith } from "./encoder";
import type { Label } from "./labels";
import type { DecodeOptions, EncodeOptions, SniffOptions } from "./options";
import { reinterpretWith } from "./reinterpret";
import { sniffWith } from "./sniff";
import type { Sniffed } from "./sniffing/head";
import { DecoderStream, EncoderStream } from "./streams";

/**
 * Turns bytes into text, without the byte order mark. The encoding is, in order: the mark's; `encoding`; UTF-16 or
 * UTF-32 if the content shows it; UTF-8 if valid; `fallback`.
 *
 * @throws {DecodeError} With the offset of the first bad byte, unless `onInvalid` is "replace".
 * @example
 * ```js
 * decode(Uint8Array.of(0xff, 0xfe, 0x68, 0, 0x69, 0)); // => "hi"
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9), { fallback: "windows-1252" }); // => "café"
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)); // throws DecodeError
 * ```
 */
export function decode(bytes: Bytes, options?: DecodeOptions | Label): string {
  return decodeWith(allReaders, bytes, options);
}

/**
 * The encoding that `decode` would choose, and why. A bad byte may still lie in wait for `decode`.
 *
 * @throws {DecodeError} If the bytes are not Unicode and no option says what they are, unless `onInvalid` is "replace".
 * @example
 * ```js
 * sniff(encode("Привет, мир", "utf-16be")); // => { encoding: "utf-16be", bomLength: 0, source: "content" }
 * ```
 */
export function sniff(bytes: Bytes, options?: SniffOptions): Sniffed {
  return sniffWith(allReaders, bytes, options);
}

/**
 * `decode` for input that comes in chunks. Call `end` after the last one.
 *
 * @example
 * ```js
 * const decoder = createDecoder();
 * decoder.write(Uint8Array.of(0xfe)) + decoder.write(Uint8Array.of(0xff, 0, 0x61)) + decoder.end(); // => "a"
 * decoder.encoding; // => "utf-16be"
 * ```
 */
export function createDecoder(options?: DecodeOptions | Label): Decoder {
  return decoderWith(allReaders, options);
}

/**
 * Turns text into bytes that decode to the same text.
 *
 * @throws {EncodeError} With the first character that the encoding lacks, unless `onUnmappable` replaces it.
 * @example
 * ```js
 * encode("é", "utf-16le", { bom: true }); // => Uint8Array.of(0xff, 0xfe, 0xe9, 0)
 * encode("日本", "shift_jis"); // => Uint8Array.of(0x93, 0xfa, 0x96, 0x7b)
 * ```
 */
export function encode(text: string, encoding: Label, options?: EncodeOptions): NewBytes {
  return encodeWith(allWriters, text, encoding, options);
}

/**
 * `encode` for text that comes in chunks. Call `end` after the last one.
 *
 * @example
 * ```js
 * const encoder = createEncoder("utf-8", { bom: true });
 * [...encoder.write("a"), ...encoder.write("b"), ...encoder.end()]; // => [0xef, 0xbb, 0xbf, 0x61, 0x62]
 * ```
 */
export function createEncoder(encoding: Label, options?: EncodeOptions): Encoder {
  return encoderWith(allWriters, encoding, options);
}

/**
 * Undoes a wrong decoding: `text` came of reading bytes as `readAs` that were in `actual`. Swap the two to redo it.
 *
 * @throws {EncodeError | DecodeError} If the text cannot have come about that way.
 * @example
 * ```js
 * reinterpret("RenÃ©e", "windows-1252", "utf-8"); // => "Renée"
 * reinterpret("Renée", "utf-8", "windows-1252"); // => "RenÃ©e"
 * ```
 */
export function reinterpret(text: string, readAs: Label, actual: Label): string {
  return reinterpretWith(allReaders, allWriters, text, readAs, actual);
}

/**
 * `decode` as a web stream, for `pipeThrough` or Node's `pipeline`.
 *
 * @example
 * ```js
 * const { body } = new Response(encode("日本語", "euc-jp"));
 * let text = "";
 * for await (const chunk of body.pipeThrough(new DecodeStream({ encoding: "euc-jp" }))) text += chunk;
 * text; // => "日本語"
 * ```
 */
export class DecodeStream extends DecoderStream {
  constructor(options?: DecodeOptions | Label) {
    super(createDecoder(options));
  }
}

/**
 * `encode` as a web stream, for `pipeThrough` or Node's `pipeline`.
 *
 * @example
 * ```js
 * const body = ReadableStream.from(["日", "本"]).pipeThrough(new EncodeStream("shift_jis"));
 * new Uint8Array(await new Response(body).arrayBuffer()); // => Uint8Array.of(0x93, 0xfa, 0x96, 0x7b)
 * ```
 */
export class EncodeStream extends EncoderStream {
  constructor(encoding: Label, options?: EncodeOptions) {
    super(createEncoder(encoding, options));
  }
}
