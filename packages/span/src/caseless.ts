import type { Comparison } from "./comparison";
import { createComparison } from "./create-comparison";
import { foldedPrefix, foldedSuffix } from "./folded-match";
import { foldedSearch } from "./folded-search";
import type { Folding } from "./folding";
import { asciiFolding, fullFolding } from "./folding-tables";
import { compileOneOf } from "./one-of";

/**
 * Takes A to Z as a to z, and all else as it is. Right for protocols: the Kelvin sign is no "k".
 *
 * @example
 * ```js
 * stripPrefix("HTTP://example.com", "http://", ignoreAsciiCase); // => "example.com"
 * ignoreAsciiCase.equals("É", "é"); // => false
 * ```
 */
export const ignoreAsciiCase: Comparison = /* @__PURE__ */ caseless(asciiFolding);

/**
 * Unicode's full case folding, with no locale and no normalisation. Half of a folded character never matches. For
 * accents, decomposed text or Turkish, use `culture` from `@selvage/collate`.
 *
 * @example
 * ```js
 * ignoreCase.matchPrefix("Straßenbahn", "STRASSE"); // => 6
 * ignoreCase.matchPrefix("ß", "s"); // => -1
 * ```
 */
export const ignoreCase: Comparison = /* @__PURE__ */ caseless(fullFolding);

function caseless(folding: () => Folding): Comparison {
  return createComparison({
    matchPrefix: foldedPrefix(folding),
    matchSuffix: foldedSuffix(folding),
    find: foldedSearch(folding, false),
    findLast: foldedSearch(folding, true),
    oneOf: (candidates) => compileOneOf(folding(), candidates),
  });
}
