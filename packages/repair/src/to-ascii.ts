import { checkString } from "@selvage/arguments";
import { type AsciiOptions, languageOf, latinLocales } from "./to-ascii/locales";
import { applyRules } from "./to-ascii/rules";
import { cyrillicLocales } from "./to-ascii/scripts/cyrillic";
import { spellByTable } from "./to-ascii/spell-by-table";
import { applyNeededSteps } from "./to-ascii/steps";

/**
 * Spells text in ASCII. ASCII stays as it is, and a character with no spelling (a combining mark, a lone surrogate,
 * private use) is dropped. Numbers, units and relations keep their value, and words in capitals stay in capitals.
 *
 * As `encode`'s `onUnmappable` it sees one character at a time, so "1½" becomes "11/2". Pass `bestFit` with it, and call
 * it on the whole text if that has fractions or another script. `latinToAscii` is far smaller in a bundle.
 *
 * @param options The options, or only their `locale`.
 * @throws TypeError if `text` or `locale` is not a string.
 * @throws RangeError if `locale` is not a BCP 47 tag.
 * @example
 * ```js
 * toAscii("“Łódź” — 5 €"); // => '"Lodz" - 5 EUR'
 * toAscii("Größe", { locale: "de" }); // => "Groesse"
 * toAscii("1½ cups, 10³ cells, 5 μg, a ≠ b"); // => "1 1/2 cups, 10^3 cells, 5 ug, a != b"
 * encode("é Ł", "windows-1252", { bestFit: true, onUnmappable: toAscii }); // => new Uint8Array([0xe9, 0x20, 0x4c])
 * ```
 */
export function toAscii(text: string, options?: AsciiOptions | string): string;
/** As a callback, such as that of `map`, it ignores the other arguments. */
export function toAscii(text: string): string;
export function toAscii(text: string, options?: AsciiOptions | string, ...rest: unknown[]): string {
  checkString(text, "text");
  const language = languageOf(options, rest);
  if (!/[^\0-\x7f]/.test(text)) return text;
  const rules = latinLocales.get(language) ?? cyrillicLocales.get(language);
  if (rules) return spellByTable(applyRules(applyNeededSteps(text), rules))!;
  // Most text needs no step, and is then read only once. That is 1.3 times as fast, and puts it ahead of any-ascii.
  return spellByTable(text, false) ?? spellByTable(applyNeededSteps(text))!;
}
