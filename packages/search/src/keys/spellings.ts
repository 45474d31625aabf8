import { wrongType } from "@selvage/arguments";
import type { Spelling } from "./fold";

const SPELLINGS: readonly (readonly [languages: RegExp, spelling: Spelling])[] = [
  [
    /^(de|gsw|lb|nds)$/,
    [
      ["a\u0308", "ae"],
      ["o\u0308", "oe"],
      ["u\u0308", "ue"],
    ],
  ],
  [
    /^(da|fi|fo|is|nb|nn|no|sv)$/,
    [
      ["a\u0308", "ae"],
      ["a\u030a", "aa"],
      ["o\u0308", "oe"],
      ["ø", "oe"],
    ],
  ],
  [/^(bs|hr|sr)$/, [["đ", "dj"]]],
];

/**
 * The ways to spell a text for `locale`. The first is the plain one, which is empty. Each mix of languages is a way of
 * its own, so that Danish "oe" for "ø" does not take "jorg-mueller" away from German.
 */
export function spellingsOf(locale: unknown): Spelling[] {
  const languages = Array.isArray(locale)
    ? locale.map((tag, i) => languageOf(tag, `locale[${i}]`))
    : [languageOf(locale, "locale")];
  const mixes: Spelling[] = [[]];
  for (const [users, spelling] of SPELLINGS) {
    if (languages.some((language) => users.test(language))) mixes.push(...mixes.map((mix) => [...mix, ...spelling]));
  }
  return mixes;
}

/** Only the language is read, so "de_DE.UTF-8" works and "C" adds no spelling. */
function languageOf(tag: unknown, name: string): string {
  if (tag === undefined || tag === null) return "";
  if (typeof tag !== "string" && Object.prototype.toString.call(tag) !== "[object Intl.Locale]") {
    throw wrongType(name, tag, 'a language tag such as "de", an Intl.Locale, or a list of tags');
  }
  return /^[a-z]*/.exec(String(tag).trim().toLowerCase())![0];
}
