import { checkString } from "@selvage/arguments";
import { asksForBom } from "@selvage/encodings";
import type { NewBytes } from "../base/bytes";
import type { Label } from "../base/labels";
import { Lifetime } from "../base/lifetime";
import { checkEncodeOptions, type EncodeOptions } from "../base/options";
import type { Writers } from "../codecs/codec";
import { Writing } from "../codecs/writing";

/**
 * Encodes one text chunk by chunk. However the text is cut, the bytes and any error are the same as from one call to `encode`.
 *
 * @example
 * ```js
 * const encoder = createEncoder("utf-16be");
 * encoder.write("a\ud83d"); // => Uint8Array.of(0, 0x61)
 * encoder.write("\ude00"); // => Uint8Array.of(0xd8, 0x3d, 0xde, 0)
 * encoder.end(); // => new Uint8Array(0)
 * ```
 */
export interface Encoder {
  /**
   * Takes the next chunk, and returns the bytes that are certain so far. That may be none.
   *
   * @throws {EncodeError} If the encoding lacks a character, unless `onUnmappable` replaces it.
   * @throws {TypeError} If `text` is not a string, or `end` has been called.
   * @example
   * ```js
   * createEncoder("windows-1251").write("да"); // => Uint8Array.of(0xe4, 0xe0)
   * ```
   */
  write(text: string): NewBytes;
  /**
   * Writes `lastText`, if there is one, and returns the rest of the bytes, such as the closing escape sequence of
   * ISO-2022-JP. A second call returns none.
   *
   * @throws {EncodeError} If the text stopped inside a surrogate pair, unless `onUnmappable` replaces the half.
   * @throws {TypeError} If `lastText` is not a string, or comes after the end.
   * @example
   * ```js
   * const encoder = createEncoder("iso-2022-jp");
   * encoder.write("日");
   * encoder.end(); // => Uint8Array.of(0x1b, 0x28, 0x42)
   * ```
   */
  end(lastText?: string): NewBytes;
  /** The name of the encoding. */
  readonly encoding: string;
}

function startWriting(writers: Writers, label: Label, options: EncodeOptions): Writing {
  const name = writers.nameOf(label, "encoding");
  checkEncodeOptions(options);
  const { bom = asksForBom(label), bestFit, onUnmappable } = options;
  return new Writing(name, () => writers.open(name), { bom, bestFit, onUnmappable });
}

export function encodeWith(writers: Writers, text: string, encoding: Label, options: EncodeOptions = {}): NewBytes {
  checkString(text, "text");
  return startWriting(writers, encoding, options).take(text, true);
}

export function encoderWith(writers: Writers, label: Label, options: EncodeOptions = {}): Encoder {
  const writing = startWriting(writers, label, options);
  const lifetime = new Lifetime("encoder");
  return {
    write(text: string): NewBytes {
      checkString(text, "text");
      return lifetime.step(() => writing.take(text, false));
    },
    end(lastText?: string): NewBytes {
      const text = lastText ?? "";
      checkString(text, "lastText");
      return lifetime.finish(text !== "", () => writing.take(text, true)) ?? new Uint8Array(0);
    },
    encoding: writing.name,
  };
}
