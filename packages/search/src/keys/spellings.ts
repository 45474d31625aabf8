import { wrongType } from "@selvage/arguments";
import type { Spelling } from "./fold";

/** In each entry of a list, the first character may be written as the rest of the entry. */
const SPELLINGS: readonly (readonly [languages: RegExp, list: string])[] = [
  [/^(de|gsw|lb|nds)$/, "äae öoe üue"],
  [/^(da|fi|fo|is|nb|nn|no|sv)$/, "äae åaa öoe øoe"],
  [/^(bs|hr|sr)$/, "đdj"],
  // The letters that a Russian keyboard lacks.
  [/^(ba|kk|ky|mn|sah|tg|tt|uz)$/, "әа ғг ҕг җж ҙз іи қк ҡк ңн ҥн өо ҫс ұу үу һх ҳх ҷч"],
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
  for (const [users, list] of SPELLINGS) {
    if (!languages.some((language) => users.test(language))) continue;
    const spelling: Spelling = list.split(" ").map((entry) => [entry[0]!.normalize("NFD"), entry.slice(1)]);
    mixes.push(...mixes.map((mix) => [...mix, ...spelling]));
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
