import type { Judge } from "../collator/collator";
import { isContraction } from "../collator/contractions";
import { isBoundary } from "../graphemes/text-elements";

/** A place inside a cluster where a match may end, unless it `breaksContraction`. */
export interface Cut {
  readonly offset: number;
  /** A match may start between text elements too, but not before a mark. */
  readonly betweenElements: boolean;
}

/** The cuts of a cluster from left to right: between its text elements, and before each mark with a primary weight. */
export function* cuts(judge: Judge, cluster: string): Generator<Cut> {
  let offset = 0;
  for (const char of cluster) {
    if (offset > 0) {
      const betweenElements = isBoundary(cluster, 0, cluster.length, offset);
      if (betweenElements || (/\p{M}/u.test(char) && judge.hasLetters(char))) yield { offset, betweenElements };
    }
    offset += char.length;
  }
}

export function breaksContraction(judge: Judge, cluster: string, offset: number): boolean {
  return !judge.splitContractions && isContraction(judge, cluster.slice(0, offset), cluster.slice(offset));
}
