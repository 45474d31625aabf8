import type { Placement } from "./placement";

export interface Found extends Placement {
  readonly index: number;
}

/** Keeps the best `limit` items, which must be 1 or more. Between equal scores, the lower index wins. */
export class TopItems {
  private readonly items: Found[] = [];
  /** The worst of the best, once there are enough. */
  private last: Found | undefined;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  hasRoomFor(score: number, index: number): boolean {
    const { last } = this;
    return last === undefined || score > last.score || (score === last.score && index < last.index);
  }

  add(index: number, { score, hits }: Placement): void {
    if (this.hasRoomFor(score, index) && this.items.push({ index, score, hits }) >= 2 * this.limit) this.cut();
  }

  /** Drops all but the best, and gives those in order. */
  cut(): Found[] {
    const { items, limit } = this;
    items.sort((a, b) => b.score - a.score || a.index - b.index);
    if (items.length >= limit) {
      items.length = limit;
      this.last = items[limit - 1];
    }
    return items;
  }
}
