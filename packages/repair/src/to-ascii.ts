import { checkString } from "@selvage/arguments";
import anyAscii from "any-ascii";

/**
 * Spells text in ASCII, one character at a time and with no regard to language. ASCII stays as it is, and a character
 * with no spelling (a combining mark, a lone surrogate, private use) is dropped. It fits `encode`'s `onUnmappable`.
 *
 * @example
 * ```js
 * toAscii("“Łódź” — 5 €"); // => '"Lodz" - 5 EUR'
 * encode("é Ł", "windows-1252", { onUnmappable: toAscii }); // => new Uint8Array([0xe9, 0x20, 0x4c])
 * ```
 */
export function toAscii(text: string): string {
  checkString(text, "text");
  // any-ascii appends character by character, so it gets short runs only and ASCII never passes through it.
  return text.replace(/[^\0-\x7f]{1,256}/gu, (run) => anyAscii(run));
}
