import { NOWHERE } from "./place";

/** Keeps the best `limit` items. They must be added in their original order, which decides between equals. */
export class Ranking {
  /** Only a score below this can still be among the best. */
  private cutoff = score(NOWHERE, true);
  private readonly byScore: number[][] = Array.from({ length: this.cutoff }, () => []);
  /** How many items have a score below the cutoff. */
  private count = 0;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** The worst place at which a further item can still be among the best, or -1 if there is none. */
  worstPlace(hasAccents: boolean): number {
    return (this.cutoff - 1 - score(0, hasAccents)) >> 1;
  }

  add(index: number, place: number, hasAccents: boolean): void {
    const itemScore = score(place, hasAccents);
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
function score(place: number, hasAccents: boolean): number {
  return 2 * place + (hasAccents ? 0 : 1);
}
