import { wrongType } from "@selvage/arguments";
import type { KeyCache } from "../keys/key-cache";
import { leniencyOf, lenient } from "../lenient/lenient";
import { checkNumber } from "../list-index/arguments";

/**
 * How {@link score} matches.
 *
 * @example
 * ```js
 * score("München", "muen", { locale: "de", typos: false }) > 0; // => true
 * ```
 */
export interface ScoreOptions {
  /** Adds a language's spellings, such as "ue" for German "ü", as in {@link lenient}. */
  locale?: string | Intl.Locale | readonly string[] | undefined;
  /** Whether a word may have one typo. The default is true. */
  typos?: boolean | undefined;
  /** The fewest letters that a typed word needs to have a typo. The default is 5, and the least is 3. */
  minTypoLength?: number | undefined;
}

/** Without typos, `minTypoLength` is infinite. */
export type Settings = { readonly caches: readonly KeyCache[]; readonly minTypoLength: number };

export function readOptions(options: ScoreOptions): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType("options", options, 'an object such as { locale: "de" }');
  }
  const { locale, typos = true, minTypoLength = 5 } = options;
  if (typeof typos !== "boolean") throw wrongType("typos", typos, "true or false");
  checkNumber(minTypoLength, "minTypoLength", "an integer of 3 or more", (n) => Number.isInteger(n) && n >= 3);
  return { caches: leniencyOf(lenient(locale))!.caches, minTypoLength: typos ? minTypoLength : Infinity };
}
