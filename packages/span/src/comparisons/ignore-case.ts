import { caselessPrefix, caselessSuffix } from "../caseless/affixes";
import { caselessEquals } from "../caseless/equals";
import { caselessFind } from "../caseless/find";
import { findInOnePass } from "../caseless/one-pass";
import type { Comparison } from "../comparison";
import type { UnitFolding } from "../folding/folding";
import { asciiFolding, fullFolding } from "../folding/tables";
import { type BuiltInName, builtIn } from "./built-in";
import { compileOneOf } from "./one-of";

/**
 * Treats A to Z as a to z, and compares all other characters exactly. Use it for protocols and file formats, where
 * the Kelvin sign (U+212A) must not match "k".
 *
 * @example
 * ```js
 * stripPrefix("HTTP://example.com", "http://", ignoreAsciiCase); // => "example.com"
 * ignoreAsciiCase.equals("É", "é"); // => false
 * ```
 */
export const ignoreAsciiCase: Comparison = /* @__PURE__ */ caseless("ignoreAsciiCase", asciiFolding);

/**
 * Ignores case by Unicode's full case folding, with no locale and no normalisation. "ß" matches "ss", but not one "s".
 * For accents, decomposed text or Turkish, use `culture` from `@selvage/collate`.
 *
 * @example
 * ```js
 * ignoreCase.matchPrefix("Straßenbahn", "STRASSE"); // => 6
 * ignoreCase.matchPrefix("ß", "s"); // => -1
 * ```
 */
export const ignoreCase: Comparison = /* @__PURE__ */ caseless("ignoreCase", fullFolding);

function caseless(name: BuiltInName, folding: () => UnitFolding): Comparison {
  return builtIn(name, {
    matchPrefix: caselessPrefix(folding),
    matchSuffix: caselessSuffix(folding),
    find: caselessFind(folding),
    findLast: findInOnePass(folding, "backward"),
    equals: caselessEquals(folding),
    oneOf: (candidates) => compileOneOf(folding(), candidates),
  });
}
