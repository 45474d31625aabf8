import { checkString } from "@selvage/arguments";
import { noBytes, toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import type { Label } from "../base/labels";
import { Lifetime } from "../base/lifetime";
import { type DecodeOptions, toDecodeOptions } from "../base/options";
import { type Readers, readAll, type Writers } from "../codecs/codec";
import { Writing } from "../codecs/writing";
import type { Sniffed } from "../detect/head";
import { Decoding } from "./decoding";
/**
 * Decodes one input chunk by chunk. However it is cut, the text and any error are the same. They are also those of one
 * call to `decode`, except that with a `fallback` a decoder chooses after 64 KiB, where `decode` sees all of the input.
 *
 * @example
 * ```js
 * const decoder = createDecoder({ encoding: "utf-8" });
 * decoder.write(Uint8Array.of(0x61, 0xc3)); // => "a"
 * decoder.write(Uint8Array.of(0xa9)); // => "é"
 * decoder.end(); // => ""
 * ```
 */
export interface Decoder {
  /**
   * The text that is certain so far, which may be "". The chunk may be reused afterwards.
   *
   * @throws {DecodeError} At a bad byte. Its offset counts from the first chunk.
   * @throws {TypeError} If `chunk` is not bytes, or the decoder has ended.
   * @example
   * ```js
   * createDecoder("utf-8").write(Uint8Array.of(0x61, 0xc3)); // => "a"
   * ```
   */
  write(chunk: Bytes): string;
  /**
   * Reads `lastChunk`, if there is one, and returns the rest of the text, which may be "".
   *
   * @throws {DecodeError} If the input stopped inside a character, or the rest has a bad byte.
   * @throws {TypeError} If `lastChunk` is not bytes, or comes after the end.
   * @example
   * ```js
   * const decoder = createDecoder({ fallback: 1252 });
   * decoder.write(Uint8Array.of(0xe9)) + decoder.end(); // => "é"
   * ```
   */
  end(lastChunk?: Bytes): string;
  /** The encoding, once it is chosen. Until then, only ASCII comes out. */
  readonly encoding: string | undefined;
  /** The encoding, with how it was known and the length of the BOM, once it is chosen. */
  readonly sniffed: Sniffed | undefined;
}

export function decoderWith(readers: Readers, options: DecodeOptions | Label = {}): Decoder & { flush(): string } {
  const decoding = new Decoding(readers, toDecodeOptions(options));
  const lifetime = new Lifetime("decoder");
  return {
    write(chunk: Bytes): string {
      const bytes = toBytes(chunk, "chunk");
      return lifetime.step(() => decoding.take(bytes, "more"));
    },
    flush: (): string => lifetime.step(() => decoding.take(noBytes, "pause")),
    end(lastChunk?: Bytes): string {
      const bytes = toBytes(lastChunk ?? noBytes, "lastChunk");
      return lifetime.finish(bytes.length > 0, () => decoding.take(bytes, "end")) ?? "";
    },
    get encoding(): string | undefined {
      return decoding.sniffed?.encoding;
    },
    get sniffed(): Sniffed | undefined {
      return decoding.sniffed;
    },
  };
}

/** One call is a stream with one chunk. */
export function decodeWith(readers: Readers, bytes: Bytes, options: DecodeOptions | Label = {}): string {
  const input = toBytes(bytes, "bytes");
  return new Decoding(readers, toDecodeOptions(options)).take(input, "end");
}

export function reinterpretWith(
  readers: Readers,
  writers: Writers,
  text: string,
  readAs: Label,
  actual: Label,
): string {
  checkString(text, "text");
  const wrong = writers.nameOf(readAs, "readAs");
  const right = readers.nameOf(actual, "actual");
  const advice = "check `readAs` and `actual`, and that the text has lost nothing";
  const bytes = new Writing(wrong, () => writers.open(wrong), {}, advice).take(text, true);
  // Not by way of decode, where bytes that look like a BOM would overrule `actual`.
  return readAll(right, readers.open(right, { keepBom: true }), bytes, 0, advice);
}
