import { checkString } from "@selvage/arguments";
import { toBytes } from "@selvage/bytes";
import { boms } from "@selvage/encodings";
import type { Bytes, NewBytes } from "../../base/bytes";
import { checkEncodeOptions, checkFlag, checkObject, type EncodeOptions } from "../../base/options";
import type { Charset } from "../cjk/charset";
import { iso2022JpReader, iso2022JpWriter } from "../cjk/iso-2022-jp";
import { readMultiByte, writeMultiByte } from "../cjk/multi-byte";
import { CHECK_ENCODING, OR_REPLACE, type Read, readAll, type Write } from "../codec";
import { type Page, singleByteReader, singleByteWriter } from "../single-byte";
import { utf7Reader, utf7Writer } from "../utf7";
import { readUtf8, writeUtf8 } from "../utf8";
import { readUtf16, writeUtf16 } from "../utf16";
import { readUtf32, writeUtf32 } from "../utf32";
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

function createCodec(name: string, reader: (keepBom?: boolean) => Read, writer: () => Write): Codec {
  const bom = boms[name] ?? [];
  return {
    name,
    decode(bytes: Bytes, options: CodecDecodeOptions = {}): string {
      const input = toBytes(bytes, "bytes");
      checkObject(options, "an object such as { keepBom: true }");
      const { onInvalid = "throw", keepBom } = options;
      checkFlag(keepBom, "keepBom");
      if (onInvalid !== "throw" && onInvalid !== "replace") {
        throw new TypeError('onInvalid is unknown: pass "throw" or "replace"');
      }
      const start = !keepBom && bom.every((byte, i) => input[i] === byte) ? bom.length : 0;
      const advice = onInvalid === "throw" ? CHECK_ENCODING + OR_REPLACE : undefined;
      return readAll(name, reader(keepBom), input, start, advice);
    },
    encode(text: string, options: EncodeOptions = {}): NewBytes {
      checkString(text, "text");
      checkEncodeOptions(options);
      return new Writing(name, writer, options).take(text, true);
    },
  };
}

// Makes a `Codec` of each kind, from the readers and writers that `decode` and `encode` use.

export function utf8Codec(): Codec {
  return createCodec(
    "utf-8",
    () => readUtf8,
    () => writeUtf8,
  );
}

export function utf16Codec(name: "utf-16le" | "utf-16be"): Codec {
  const littleEndian = name === "utf-16le";
  return createCodec(
    name,
    () => (bytes, strict) => readUtf16(bytes, littleEndian, strict),
    () => (text) => writeUtf16(text, littleEndian),
  );
}

export function utf32Codec(name: "utf-32le" | "utf-32be"): Codec {
  const littleEndian = name === "utf-32le";
  return createCodec(
    name,
    () => (bytes, strict) => readUtf32(bytes, littleEndian, strict),
    () => (text) => writeUtf32(text, littleEndian),
  );
}

export function utf7Codec(name: string): Codec {
  return createCodec(
    name,
    (keepBom) => utf7Reader(name, keepBom),
    () => utf7Writer(name),
  );
}

export function singleByteCodec(page: Page, table: string): Codec {
  return createCodec(
    page.name,
    () => singleByteReader(page, table),
    () => singleByteWriter(table),
  );
}

export function multiByteCodec(name: string, charset: Charset): Codec {
  return createCodec(
    name,
    () => (bytes, strict) => readMultiByte(charset, bytes, strict),
    () => (text) => writeMultiByte(charset, text),
  );
}

export function iso2022JpCodec(): Codec {
  return createCodec("iso-2022-jp", () => iso2022JpReader(), iso2022JpWriter);
}
