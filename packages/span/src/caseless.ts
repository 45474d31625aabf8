import type { Comparison } from "./comparison";
import { createComparison } from "./create-comparison";
import { foldedPrefix, foldedSuffix } from "./folded-match";
import { foldedSearch } from "./folded-search";
import type { Folding } from "./folding";
import { expansionSources, expansions, runs } from "./folding.generated";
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

function caseless(build: () => Folding): Comparison {
  let built: Folding | undefined;
  const folding = (): Folding => (built ??= build());
  return createComparison({
    matchPrefix: foldedPrefix(folding),
    matchSuffix: foldedSuffix(folding),
    find: foldedSearch(folding, false),
    findLast: foldedSearch(folding, true),
    oneOf: (candidates) => compileOneOf(folding(), candidates),
  });
}

function asciiFolding(): Folding {
  return { targets: new Int32Array(0x5b).map((_, code) => (code < 0x41 ? 0 : code + 0x20)), expansions: [] };
}

function fullFolding(): Folding {
  const targets = new Int32Array(runs.at(-1)![1] + 1);
  for (const [first, last, stride, shift] of runs) {
    for (let codePoint = first; codePoint <= last; codePoint += stride) targets[codePoint] = codePoint + shift;
  }
  expansionSources.forEach((codePoint, i) => {
    targets[codePoint] = ~i;
  });
  return { targets, expansions };
}
