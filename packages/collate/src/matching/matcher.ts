import type { Matcher } from "@selvage/matching";
import { type OneOf, ordinal } from "@selvage/span";
import type { Collator } from "../collator/collator";
import { Outcome, Primary } from "../weights/weight";
import { findLast } from "./find-last";
import type { NeedleCache } from "./needle-cache";
import { compileOneOf } from "./one-of";
import { prefixLength } from "./prefix";
import { findAll, Search } from "./search";
import { suffixStart } from "./suffix";

/** The operations of a culture. A needle that has no weight is left to `ordinal`. */
export function cultureMatcher(collator: Collator, needles: NeedleCache): Matcher<OneOf> {
  return {
    matchPrefix: (text, needle, start, end) => prefixLength(needles.get(needle), text, start, end),
    matchSuffix(text, needle, start, end) {
      const compiled = needles.get(needle);
      if (compiled.firstPrimary === Primary.Ignorable) return ordinal.matchSuffix(text, needle, start, end);
      const found = suffixStart(compiled, text, start, end);
      return found === Outcome.Miss ? Outcome.Miss : end - found;
    },
    find(text, needle, start, end) {
      const compiled = needles.get(needle);
      if (compiled.firstPrimary === Primary.Ignorable) return ordinal.find(text, needle, start, end);
      return new Search(compiled, text, start, end).nextShortest(start);
    },
    findLast(text, needle, start, end) {
      const compiled = needles.get(needle);
      if (compiled.firstPrimary === Primary.Ignorable) return ordinal.findLast(text, needle, start, end);
      return findLast(compiled, text, start, end);
    },
    findAll(text, needle, start, end) {
      const compiled = needles.get(needle);
      if (compiled.firstPrimary === Primary.Ignorable) return ordinal.findAll(text, needle, start, end);
      return findAll(compiled, text, start, end);
    },
    equals: (a, b) => collator.equal(a, b),
    oneOf: (candidates) => compileOneOf(needles.currentReader(), candidates),
  };
}
