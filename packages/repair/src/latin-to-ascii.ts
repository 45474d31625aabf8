import { checkString } from "@selvage/arguments";
import { latinBySpelling } from "./to-ascii/latin-letters";
import { type AsciiOptions, languageOf, latinLocales } from "./to-ascii/locales";
import { applyRules, inCaseOf } from "./to-ascii/rules";

const CANDIDATE = new RegExp(
  [
    // A Latin letter with its accents.
    String.raw`(?![A-Za-z](?!\p{M}))(?=\p{sc=Latin})[\p{LC}\p{Lo}][\u0300-\u0362\u1ab0-\u1abe\u1dc0-\u1dc9]*`,
    // A raised letter as in "kʷ", unless it may be an exponent: "2ᵐ" is not "2m", and "xⁿ" is not "xn".
    String.raw`[ʰʲʳʷˡˢˤᵃᵇᵈᵉᵍᵐᵒᵖᵗᵘᵛᶜᶠᶻ](?<![\d)⁺⁻]\p{Lm}{1,4})|[ⁿⁱˣʸᵏ](?<=[\p{L}\p{M}]{3})`,
    // A quote or a dash.
    "[«»ʹ-ʿ‐-―‘-‟‹›−]",
  ].join("|"),
  "gu",
);

const spellings = new Map(
  Object.entries(latinBySpelling).flatMap(([spelling, chars]) => [...chars].map((char) => [char, spelling] as const)),
);

/**
 * Spells Latin letters, quotes and dashes in ASCII as `toAscii` does, and leaves all else as it is. It adds under 3 KB to
 * a bundle.
 *
 * @param options The options, or only their `locale`.
 * @throws TypeError if `text` or `locale` is not a string.
 * @throws RangeError if `locale` is not a BCP 47 tag.
 * @example
 * ```js
 * latinToAscii("“Łódź” – Straße"); // => '"Lodz" - Strasse'
 * latinToAscii("Zürich, Москва, 5 €", { locale: "de" }); // => "Zuerich, Москва, 5 €"
 * ```
 */
export function latinToAscii(text: string, options?: AsciiOptions | string): string;
/** As a callback, such as that of `map`, it ignores the other arguments. */
export function latinToAscii(text: string): string;
export function latinToAscii(text: string, options?: AsciiOptions | string, ...rest: unknown[]): string {
  checkString(text, "text");
  return applyRules(text, latinLocales.get(languageOf(options, rest)) ?? []).replace(CANDIDATE, spell);
}

function spell(match: string, at: number, text: string): string {
  const char = match.charAt(0);
  const bare = char.normalize("NFKD").replace(/\p{M}/gu, "");
  const spelling = spellings.get(char.toLowerCase()) ?? spellings.get(bare.toLowerCase()) ?? bare;
  return /[^\0-\x7f]/.test(spelling) ? match : inCaseOf(text, at, spelling);
}
