import { checkString } from "@selvage/arguments";
import { part, toBytes } from "@selvage/bytes";
import { boms } from "@selvage/encodings";
import type { Bytes, NewBytes } from "../../base/bytes";
import { checkEncodeOptions, checkFlag, checkObject, type EncodeOptions } from "../../base/options";
import type { Read, ReadSettings, Write } from "../codec";
import { CHECK_ENCODING, OR_REPLACE, Reading } from "../reading";
import { Writing } from "../writing";

/**
 * How a `Codec` turns bytes into text.
 *
 * @example
 * ```js
 * utf8.decode(Uint8Array.of(0x61, 0xe9), { onInvalid: "replace" }); // => "a\ufffd"
 * ```
 */
export interface CodecDecodeOptions {
  /** At a bad sequence, "throw" a `DecodeError` (the default), or "replace" it with U+FFFD. */
  onInvalid?: "throw" | "replace" | undefined;
  /** Keeps the byte order mark, as U+FEFF. */
  keepBom?: boolean | undefined;
}

/**
 * One encoding. It never guesses, and never looks for another encoding.
 *
 * @example
 * ```js
 * windows1251.decode(windows1251.encode("Река")); // => "Река"
 * ```
 */
export interface Codec {
  /** The name, as `encodingName` spells it. */
  readonly name: string;
  /**
   * Turns bytes into text. It drops the byte order mark of this encoding, and no other.
   *
   * @throws {DecodeError} With the offset, at a bad byte, unless `onInvalid` is "replace".
   * @throws {TypeError} If an option or the type of `bytes` is wrong.
   * @example
   * ```js
   * utf8.decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xa9)); // => "é"
   * ```
   */
  decode(bytes: Bytes, options?: CodecDecodeOptions): string;
  /**
   * Turns text into bytes.
   *
   * @throws {EncodeError} With the first character that the encoding lacks, unless `onUnmappable` replaces it.
   * @throws {TypeError} If an option or the type of `text` is wrong.
   * @example
   * ```js
   * utf16le.encode("a", { bom: true }); // => Uint8Array.of(0xff, 0xfe, 0x61, 0)
   * ```
   */
  encode(text: string, options?: EncodeOptions): NewBytes;
}

const DEFAULTS: ReadSettings = { strict: true, controlGlyphs: false };

export function createCodec(name: string, reader: (settings: ReadSettings) => Read, writer: () => Write): Codec {
  const bom = boms[name] ?? [];
  return {
    name,
    decode(bytes: Bytes, options?: CodecDecodeOptions): string {
      const input = toBytes(bytes, "bytes");
      const settings = options === undefined ? DEFAULTS : toSettings(options);
      const start = !settings.keepBom && bom.every((byte, i) => input[i] === byte) ? bom.length : 0;
      const advice = settings.strict ? CHECK_ENCODING + OR_REPLACE : undefined;
      return new Reading(name, reader(settings), start, advice).take(part(input, start), "end");
    },
    encode(text: string, options: EncodeOptions = {}): NewBytes {
      checkString(text, "text");
      checkEncodeOptions(options);
      return new Writing(name, writer, options).take(text, true);
    },
  };
}

function toSettings(options: CodecDecodeOptions): ReadSettings {
  checkObject(options, "an object such as { keepBom: true }");
  const { onInvalid = "throw", keepBom = false } = options;
  checkFlag(keepBom, "keepBom");
  if (onInvalid !== "throw" && onInvalid !== "replace") {
    throw new TypeError('onInvalid is unknown: pass "throw" or "replace"');
  }
  return { strict: onInvalid === "throw", controlGlyphs: false, keepBom };
}
