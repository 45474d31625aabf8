import { wrongType } from "@selvage/arguments";
import type { KeyCache } from "../keys/key-cache";
import { leniencyOf, lenient } from "../lenient/lenient";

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
  /** Whether a word of five letters or more may have one typo. The default is true. */
  typos?: boolean | undefined;
}

export function readOptions(options: ScoreOptions): { caches: readonly KeyCache[]; typos: boolean } {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType("options", options, 'an object such as { locale: "de" }');
  }
  const { locale, typos = true } = options;
  if (typeof typos !== "boolean") throw wrongType("typos", typos, "true or false");
  return { caches: leniencyOf(lenient(locale))!.caches, typos };
}
