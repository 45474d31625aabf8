import type { Comparison } from "@selvage/span";
import type { Edges } from "../boundaries/word-edges";
import { type CompiledNeedle, compiledComparison, emptyNeedle } from "../compiled-comparison";
import { KeyCache, plainCache } from "../keys/key-cache";
import { keyOf } from "../keys/piece-reader";
import { spellingsOf } from "../keys/spellings";
import { LenientMatcher } from "./lenient-matcher";
import { spell } from "./needle";
import { rememberRecent } from "./needle-cache";

/** What a lenient comparison is made of. Word searches and filters use it to take faster paths. */
export interface Leniency {
  /** The plain cache, and one for each other way in which the locale spells. */
  readonly caches: readonly KeyCache[];
  readonly edges: Edges;
}

const leniencies = /* @__PURE__ */ new WeakMap<Comparison, Leniency>();
/** By spelling, of which there are only a few. */
const comparisons = /* @__PURE__ */ new Map<string, Comparison>();

/**
 * A comparison for search boxes: could this text be what the person is typing? It ignores case, accents, width, kana
 * type, Arabic and Hebrew vowel marks, invisible characters, and the kind of space, dash or quote. A word stays found
 * at every keystroke, so what is typed may end in half a ligature or syllable. Only `equals` needs both sides whole.
 * A match never cuts what a reader sees as one character. On a miss its methods return null, -1 or false.
 *
 * @param locale Only adds spellings, such as "ue" for German "ü". A list adds those of each language. A locale that is
 * not understood adds none, and the machine's locale is never used.
 * @throws TypeError if `locale` is not a string, an `Intl.Locale` or a list of them.
 *
 * @example
 * ```js
 * lenient().find("Diyarbakır 1914–18", "bakir 1914-18"); // => { start: 5, end: 18 }
 * lenient().includes("나라", "날"); // => true
 * lenient("de").startsWith("München", "muen"); // => true
 * lenient().find("costs 1.50", "150"); // => null
 * ```
 */
export function lenient(locale?: string | Intl.Locale | readonly string[]): Comparison {
  // `highlight` asks for this one at every call.
  if (locale === undefined && comparisons.has("")) return comparisons.get("")!;
  const spellings = spellingsOf(locale);
  const name = spellings.join();
  let comparison = comparisons.get(name);
  if (comparison === undefined) {
    const caches = spellings.map((spelling) => (spelling.length === 0 ? plainCache() : new KeyCache(spelling)));
    comparison = createLenient({ caches, edges: "none" });
    comparisons.set(name, comparison);
  }
  return comparison;
}

export function createLenient(leniency: Leniency): Comparison {
  const { caches, edges } = leniency;
  function compile(needle: string): CompiledNeedle {
    const spellings = spell(caches, needle);
    return spellings.length === 0 ? emptyNeedle : new LenientMatcher(spellings, edges);
  }
  const equals = (a: string, b: string): boolean => caches.some((cache) => keyOf(cache, a) === keyOf(cache, b));
  const comparison = compiledComparison(rememberRecent(compile), equals);
  leniencies.set(comparison, leniency);
  return comparison;
}

export function leniencyOf(comparison: Comparison): Leniency | undefined {
  return leniencies.get(comparison);
}
