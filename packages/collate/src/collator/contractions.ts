import { type Collator, SEPARATOR } from "./collator";

/** Whether `left` and `right` have other weights side by side than on their own, as in a contraction. */
export function interact(collator: Collator, left: string, right: string): boolean {
  // The NUL keeps Firefox from skipping `left` as a common prefix, which hides the end of Breton "c'h".
  return !collator.equal(`\0${left}${right}`, left + SEPARATOR + right);
}

/**
 * Whether the cut between `left` and `right` lies inside a contraction. It does not where `left` keeps its primary
 * weights and only changes those of the sign after it: kana length and repeat marks, or the dot of Catalan "l·l".
 */
export function isContraction(collator: Collator, left: string, right: string): boolean {
  return (
    interact(collator, left, right) &&
    !(/^[\p{Lm}\p{P}]/u.test(right) && collator.startsWithPrimaries(left + right, left))
  );
}

/**
 * Whether a grapheme may be the middle of a contraction of three, although it interacts with neither neighbour alone.
 * In CLDR's collations only Tibetan letters do that, Burmese က် and င်, and the apostrophe of Breton "c'h".
 */
export function mayBeMiddleOfContraction(collator: Collator, grapheme: string): boolean {
  return (
    /^[\u0f00-\u0fff]|^[ကင]\u1037?\u103a/.test(grapheme) ||
    (/^['\u02bc\u2019]/.test(grapheme) && interact(collator, "c", "'h"))
  );
}
