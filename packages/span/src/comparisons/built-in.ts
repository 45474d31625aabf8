import { createComparison, type Matcher } from "@selvage/matching";
import type { Comparison, OneOf } from "../comparison";

export type BuiltInName = "ordinal" | "ignoreAsciiCase" | "ignoreCase";

/**
 * The key of a symbol under which a comparison of this package keeps its name. A program may load both the CommonJS
 * and the ES module build, so `===` cannot recognise one. `@selvage/search` reads the name too.
 */
const NAME_KEY = "selvage.comparison";

export function builtIn(name: BuiltInName, matcher: Matcher<OneOf>): Comparison {
  return Object.freeze(Object.defineProperty(createComparison(matcher), Symbol.for(NAME_KEY), { value: name }));
}

/** A copy, or an object that inherits from `ordinal`, may have changed a method, so it does not count. */
export function isOrdinal(comparison: Comparison): boolean {
  return Object.getOwnPropertyDescriptor(comparison, Symbol.for(NAME_KEY))?.value === "ordinal";
}
