import { wrongType } from "@selvage/arguments";
import { toBytes } from "@selvage/bytes";
import type { Bytes } from "../../base/bytes";
import { findBom } from "../bom";
import type { Codec, CodecDecodeOptions } from "./create-codec";
import { utf8, utf16be, utf16le, utf32be, utf32le } from "./list.generated";

/**
 * Reads bytes in the encoding of their byte order mark, or else with `otherwise`. Nothing is guessed.
 *
 * @throws {DecodeError} With the offset, at a bad byte, unless `onInvalid` is "replace".
 * @throws {TypeError} If an argument or an option is wrong.
 * @example
 * ```js
 * decodeByBom(Uint8Array.of(0xfe, 0xff, 0, 0x61)); // => "a"
 * decodeByBom(Uint8Array.of(0xe9), windows1252); // => "é"
 * ```
 */
export function decodeByBom(bytes: Bytes, otherwise: Codec = utf8, options?: CodecDecodeOptions): string {
  const input = toBytes(bytes, "bytes");
  if (typeof otherwise?.decode !== "function") throw wrongType("otherwise", otherwise, "a codec such as windows1252");
  const bom = findBom(input, true, otherwise.name);
  const codec = [utf8, utf16le, utf16be, utf32le, utf32be].find(({ name }) => name === bom?.encoding);
  return (codec ?? otherwise).decode(input, options);
}
