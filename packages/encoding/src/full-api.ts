// The functions that need codecs. scripts/lite-api.ts makes the same for /lite from this file, so run
// `pnpm --filter @selvage/encoding generate` after a change, and use only encodings that /lite has in the examples.
import type { Bytes, NewBytes } from "./base/bytes";
import type { Label } from "./base/labels";
import type { DecodeOptions, EncodeOptions, SniffOptions } from "./base/options";
import { allReaders, allWriters } from "./codecs/all-codecs";
import { type Decoder, decoderWith, decodeWith, reinterpretWith } from "./decode/decoder";
import { type DecodedDocument, type DocumentOptions, decodeDocumentWith } from "./decode/document";
import { sniffWith } from "./decode/sniff";
import type { Sniffed } from "./detect/head";
import { type Encoder, encoderWith, encodeWith } from "./encode/encoder";
import { DecoderStream, EncoderStream } from "./streams/web-streams";

/**
 * Turns bytes into text, without the byte order mark. The encoding is, in order: the mark's; `encoding`; UTF-16 or
 * UTF-32 if the content shows it; UTF-8 if valid; `fallback`. A label in place of the options stands for `encoding`.
 *
 * @throws {DecodeError} With the offset, at a bad byte or in mixed input, unless `onInvalid` says what to do.
 * @throws {UnknownEncodingError | TypeError} If a label, an option or the type of `bytes` is wrong.
 * @example
 * ```js
 * decode(Uint8Array.of(0xff, 0xfe, 0x68, 0, 0x69, 0)); // => "hi"
 * decode(Uint8Array.of(0x80), "windows-1252"); // => "€"
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9), { fallback: "windows-1252" }); // => "café"
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)); // throws DecodeError
 *
 * const mixed = Uint8Array.of(...encode("Zoë ", "utf-8"), ...encode("José", 1252));
 * decode(mixed, { fallback: 1252, onInvalid: "fallback" }); // => "Zoë José"
 * ```
 */
export function decode(bytes: Bytes, options?: DecodeOptions | Label): string {
  return decodeWith(allReaders, bytes, options);
}

/**
 * Reads an HTTP body, a mail part, or an HTML or XML file. The encoding is, in order: the byte order mark's; the
 * `charset` of `contentType`; the document's own declaration; and then what `decode` chooses. A label is only a claim:
 * it is passed over if it is unknown, if many bytes are bad in it, or if it names a single-byte page for UTF-8.
 *
 * @throws {DecodeError} If a few bytes are bad in the label, or if no label fits and `decode` cannot read the bytes,
 * unless `onInvalid` says what to do.
 * @throws {UnknownEncodingError | TypeError} If `fallback`, another option or the type of `bytes` is wrong.
 * @example
 * ```js
 * const page = encode('<meta charset="iso-8859-1">5 €', 1252);
 * decodeDocument(page, { contentType: "text/html" }).text; // => '<meta charset="iso-8859-1">5 €'
 * decodeDocument(encode("Köln", "utf-8"), { contentType: "text/plain; charset=latin1" }).source; // => "content"
 * ```
 */
export function decodeDocument(bytes: Bytes, options?: DocumentOptions): DecodedDocument {
  return decodeDocumentWith(allReaders, bytes, options);
}

/**
 * The encoding that `decode` would choose, and why. `decode` may still find a bad byte later in the input.
 *
 * @throws {DecodeError} If the bytes are not Unicode and no option says what they are, or if they are partly UTF-8 and
 * partly in the fallback, unless `onInvalid` says what to do.
 * @throws {UnknownEncodingError | TypeError} If a label, an option or the type of `bytes` is wrong.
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
 * `flush` is for live input that has paused. It chooses the encoding from what has come, if anything shows one, and
 * returns all that is held back except an unfinished character. The decoder goes on afterwards.
 *
 * @throws {UnknownEncodingError | TypeError} If a label or an option is wrong.
 * @example
 * ```js
 * const decoder = createDecoder();
 * decoder.write(Uint8Array.of(0xfe)) + decoder.write(Uint8Array.of(0xff, 0, 0x61)) + decoder.end(); // => "a"
 * decoder.encoding; // => "utf-16be"
 *
 * const live = createDecoder({ fallback: 866 });
 * live.write(encode("Имя? ", 866)) + live.flush(); // => "Имя? "
 * ```
 */
export function createDecoder(options?: DecodeOptions | Label): Decoder & { flush(): string } {
  return decoderWith(allReaders, options);
}

/**
 * Turns text into bytes that decode to the same text, or with `bestFit` to text that reads the same.
 *
 * @throws {EncodeError} With the first character that the encoding lacks, unless `onUnmappable` replaces it.
 * @throws {UnknownEncodingError | TypeError} If the label, an option or the type of `text` is wrong.
 * @example
 * ```js
 * encode("é", "utf-16le", { bom: true }); // => Uint8Array.of(0xff, 0xfe, 0xe9, 0)
 * encode("5 €", "windows-1252"); // => Uint8Array.of(0x35, 0x20, 0x80)
 * ```
 */
export function encode(text: string, encoding: Label, options?: EncodeOptions): NewBytes {
  return encodeWith(allWriters, text, encoding, options);
}

/**
 * `encode` for text that comes in chunks. Call `end` after the last one.
 *
 * @throws {UnknownEncodingError | TypeError} If the label or an option is wrong.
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
 * Undoes a wrong decoding: `text` is the result of reading bytes as `readAs` that were in `actual`. Swap the two to
 * redo it.
 *
 * @throws {EncodeError | DecodeError} If the text cannot have been made that way.
 * @throws {UnknownEncodingError | TypeError} If a label or the type of `text` is wrong.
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
 * `decode` as a web stream, for `pipeThrough` or Node's `pipeline`. Bad bytes fail the stream with a `DecodeError`.
 *
 * @throws {UnknownEncodingError | TypeError} If a label or an option is wrong.
 * @throws {ReferenceError} If the runtime has no `TransformStream`.
 * @example
 * ```js
 * const { body } = new Response(encode("Привет", "koi8-r"));
 * let text = "";
 * for await (const chunk of body.pipeThrough(new DecodeStream("koi8-r"))) text += chunk;
 * text; // => "Привет"
 * ```
 */
export class DecodeStream extends DecoderStream {
  /** Makes a stream for one input. It takes the options of `decode`, or a label that stands for `encoding`. */
  constructor(options?: DecodeOptions | Label) {
    super(createDecoder(options));
  }
}

/**
 * `encode` as a web stream, for `pipeThrough` or Node's `pipeline`. A character that the encoding lacks fails the
 * stream with an `EncodeError`, unless `onUnmappable` replaces it.
 *
 * @throws {UnknownEncodingError | TypeError} If the label or an option is wrong.
 * @throws {ReferenceError} If the runtime has no `TransformStream`.
 * @example
 * ```js
 * const body = ReadableStream.from(["é", "€"]).pipeThrough(new EncodeStream("windows-1252"));
 * new Uint8Array(await new Response(body).arrayBuffer()); // => Uint8Array.of(0xe9, 0x80)
 * ```
 */
export class EncodeStream extends EncoderStream {
  /** Makes a stream for one text. It takes the label and the options of `encode`. */
  constructor(encoding: Label, options?: EncodeOptions) {
    super(createEncoder(encoding, options));
  }
}
