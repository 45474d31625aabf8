import { checkString } from "@selvage/arguments";
import { cyrillicLocales } from "./to-ascii/cyrillic-locales";
import { spellGreekSigns } from "./to-ascii/greek-signs";
import { latinLocales } from "./to-ascii/latin-locales";
import { spellNumbers } from "./to-ascii/numbers";
import { spellCapitals } from "./to-ascii/old-capitals";
import { type AsciiOptions, languageOf } from "./to-ascii/options";
import { applyRules } from "./to-ascii/rules";
import { spellCharacters } from "./to-ascii/spelling";

/** What depends on its neighbours is spelled first, while they are still there to see. */
const STEPS = [spellNumbers, spellGreekSigns, spellCapitals, spellCharacters];

/**
 * Spells text in ASCII, with no regard to language. ASCII stays as it is, and a character with no spelling (a combining
 * mark, a lone surrogate, private use) is dropped. Numbers, units and relations keep their value, and words in capitals
 * stay in capitals.
 *
 * It fits `encode`'s `onUnmappable`, but sees only one character there, so "1½" becomes "11/2". For text with
 * fractions, call it on the whole text.
 *
 * @throws TypeError if `text` is not a string.
 * @example
 * ```js
 * toAscii("“Łódź” — 5 €"); // => '"Lodz" - 5 EUR'
 * toAscii("1½ cups, 10³ cells, 5 μg, a ≠ b"); // => "1 1/2 cups, 10^3 cells, 5 ug, a != b"
 * encode("é Ł", "windows-1252", { onUnmappable: toAscii }); // => new Uint8Array([0xe9, 0x20, 0x4c])
 * ```
 */
export function toAscii(text: string, options?: AsciiOptions): string;
/** As a callback, such as that of `map`, it ignores the other arguments. */
export function toAscii(text: string): string;
export function toAscii(text: string, options?: AsciiOptions): string {
  checkString(text, "text");
  const language = languageOf(options);
  if (!/[^\0-\x7f]/.test(text)) return text;
  // As four nested calls, these make the minifier of webpack 5.114 write a syntax error.
  return STEPS.reduce(
    (spelled, step) => step(spelled),
    applyRules(text, latinLocales.get(language) ?? cyrillicLocales.get(language) ?? []),
  );
}
