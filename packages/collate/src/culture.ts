import { checkString } from "@selvage/arguments";
import { createComparison } from "@selvage/matching";
import type { Comparison } from "@selvage/span";
import type { Reader } from "./clusters/reader";
import { Collator } from "./collator/collator";
import { type CultureOptions, type ResolvedCultureOptions, readSettings } from "./collator/options";
import { cultureMatcher } from "./matching/matcher";
import { NeedleCache } from "./matching/needle-cache";

/**
 * A `Comparison` by the rules of a locale, made by {@link culture}.
 *
 * @example
 * ```js
 * const german = culture("de", { sensitivity: "accent" });
 * stripSuffix("Hauptstraße", "STRASSE", german); // => "Haupt"
 * german.resolved.usage; // => "sort"
 * ```
 */
export interface Culture extends Comparison {
  /** The locale and options in use. */
  readonly resolved: ResolvedCultureOptions;
  /**
   * The language's order, for `sort`: negative if `a` comes first, positive if `b` does, and 0 exactly where `equals`
   * is true. It needs no `this`. `culture` always sets it.
   *
   * @throws {TypeError} If `a` or `b` is not a string.
   *
   * @example
   * ```js
   * ["chata", "hora", "cena"].sort(culture("cs").compare); // => ["cena", "hora", "chata"]
   * ```
   */
  readonly compare?: (a: string, b: string) => number;
}

/** A user's own `Culture` may leave out `compare`, and the optional parts of `resolved`. Ours has them all. */
type FullCulture = Required<Culture> & { readonly resolved: Required<ResolvedCultureOptions> };

/** The reader behind each `equals` and `compare` that was made here. A user's own `Culture` may borrow either. */
export const readers: WeakMap<object, () => Reader> = /* @__PURE__ */ new WeakMap();

const MAX_CULTURES = 32;
const cultures = /* @__PURE__ */ new Map<string, FullCulture>();

/**
 * Compares as readers of `locale` do, and says how much of the original text matched.
 *
 * A match is the shortest part of the text that `Intl.Collator` calls equal to the needle (the text that you look for).
 * It never cuts what a reader sees as one character, takes half of "ß", or splits letters that count as one, such as
 * Czech "ch". Where case is ignored, ß equals "ss". A needle that has only ignored characters, such as "\0", must match
 * exactly. On a miss, `matchPrefix` and `matchSuffix` return -1, and `find` and `findLast` return null.
 *
 * Calling `culture` again with the same arguments is cheap.
 *
 * @param locale - A language tag ("de-AT" or "de_AT"), an `Intl.Locale`, or a list of them, of which the first that the
 * runtime supports is used. If it supports none, Unicode's general rules apply, never those of the machine's locale.
 * @param options - Which differences count. By default, all do.
 * @throws {TypeError} If the locale or an option has the wrong type.
 * @throws {RangeError} If a tag is malformed, an option has an unknown value, or numeric collation is asked for.
 * @throws {Error} If the runtime has no `Intl.Collator`.
 *
 * @example
 * ```js
 * const czech = culture("cs", { sensitivity: "accent" });
 * czech.matchPrefix("3. C\u030cERVENEC 2013", "červenec", 3); // => 9
 * czech.startsWith("chata", "c"); // => false
 * culture("fr", { sensitivity: "base" }).find("un cafe\u0301 noir", "CAFE"); // => { start: 3, end: 8 }
 * culture(["zxx", "sv", "en"]).resolved.locale; // => "sv"
 * ```
 */
export function culture(
  locale: string | Intl.Locale | readonly (string | Intl.Locale)[],
  options: CultureOptions = {},
): Required<Culture> & { readonly resolved: Required<ResolvedCultureOptions> } {
  const settings = readSettings(locale, options);
  const { tags, sensitivity, usage, collation, ignorePunctuation, splitContractions } = settings;
  // The count keeps the malformed tag "de,fr" from finding the list ["de", "fr"].
  const key = `${sensitivity} ${usage} ${collation} ${ignorePunctuation} ${splitContractions} ${tags.length} ${tags}`;
  let made = cultures.get(key);
  if (!made) {
    made = createCulture(new Collator(settings));
    if (cultures.size === MAX_CULTURES) cultures.delete(cultures.keys().next().value!);
    cultures.set(key, made);
  }
  return made;
}

function createCulture(collator: Collator): FullCulture {
  const needles = new NeedleCache(collator);
  const comparison = createComparison(cultureMatcher(collator, needles));
  function compare(a: string, b: string): number {
    checkString(a, "a");
    checkString(b, "b");
    return collator.order(a, b);
  }
  const reader = (): Reader => needles.currentReader();
  readers.set(comparison.equals, reader).set(compare, reader);
  return Object.freeze({ resolved: collator.resolved, ...comparison, compare });
}
