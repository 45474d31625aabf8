import type { Collator } from "../collator/collator";
import { isContraction } from "../collator/contractions";
import { isBoundary } from "../graphemes/boundaries";

/** A place inside a cluster where a match may end, unless it `breaksContraction`. */
export interface Cut {
  readonly offset: number;
  /** A match may also start between graphemes, but not before a mark. */
  readonly betweenGraphemes: boolean;
}

/** The cuts of a cluster from left to right: between its graphemes, and before each mark with a primary weight. */
export function* cuts(collator: Collator, cluster: string): Generator<Cut> {
  let offset = 0;
  for (const char of cluster) {
    if (offset > 0) {
      const betweenGraphemes = isBoundary(cluster, 0, cluster.length, offset);
      if (betweenGraphemes || (/\p{M}/u.test(char) && collator.hasPrimary(char))) yield { offset, betweenGraphemes };
    }
    offset += char.length;
  }
}

export function breaksContraction(collator: Collator, cluster: string, offset: number): boolean {
  return (
    !collator.resolved.splitContractions && isContraction(collator, cluster.slice(0, offset), cluster.slice(offset))
  );
}
