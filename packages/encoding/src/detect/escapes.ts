import { part } from "../base/bytes";
import { extendsAscii } from "../base/labels";
import { indexOfByte } from "./scan";

export const ISO_2022_JP = "iso-2022-jp";

/** Whether the encoding reads ASCII with no escape sequence as ASCII. */
export function readsAsciiAsIs(name: string): boolean {
  return name === ISO_2022_JP || extendsAscii(name);
}

const ESC = 0x1b;

/** What follows ESC to leave ASCII in ISO-2022-JP. Terminal colours use "[", and "(B" to return to ASCII. */
const SHIFTS = ["$B", "$@", "(I", "(J"];

/**
 * The offset of the first escape sequence of ISO-2022-JP from `start` to `end`, or `end`. Unless `final` is set, the
 * start of one at the end of the bytes counts too.
 */
export function findJapaneseEscape(bytes: Uint8Array, start: number, end: number, final: boolean): number {
  const ascii = part(bytes, 0, end);
  for (let at = indexOfByte(ascii, ESC, start); at >= 0; at = indexOfByte(ascii, ESC, at + 1)) {
    if (at + 2 >= bytes.length) return final ? end : at;
    if (bytes[at + 1] !== 0x5b && SHIFTS.includes(String.fromCharCode(bytes[at + 1]!, bytes[at + 2]!))) return at;
  }
  return end;
}
