import { NOWHERE } from "./place";

/** Between items in the same place, one whose accents are as typed comes first. */
export const ACCENTS_AS_TYPED = 0;
export const OTHER_ACCENTS = 1;
export type AccentRank = typeof ACCENTS_AS_TYPED | typeof OTHER_ACCENTS;

/** Keeps the best `limit` items. They must be added in their original order, which decides between equals. */
export class Ranking {
  /** Only a score below this can still be among the best. */
  private cutoff = score(NOWHERE, ACCENTS_AS_TYPED);
  private readonly byScore: number[][] = Array.from({ length: this.cutoff }, () => []);
  /** How many items have a score below the cutoff. */
  private count = 0;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** The worst place at which a further item can still be among the best, or -1 if there is none. */
  worstPlace(accents: AccentRank): number {
    return (this.cutoff - 1 - score(0, accents)) >> 1;
  }

  add(index: number, place: number, accents: AccentRank): void {
    const itemScore = score(place, accents);
    if (itemScore >= this.cutoff) return;
    this.byScore[itemScore]!.push(index);
    this.count++;
    while (this.count >= this.limit && this.cutoff > 0) this.count -= this.byScore[--this.cutoff]!.length;
  }

  best(): number[] {
    return ([] as number[]).concat(...this.byScore).slice(0, this.limit);
  }
}

/** Lower is better. */
function score(place: number, accents: AccentRank): number {
  return 2 * place + accents;
}
