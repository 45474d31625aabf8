/** Where an item stands. The lower group comes first, then the higher score, then the lower index. */
export interface Ranked {
  readonly group: number;
  readonly score: number;
  readonly index: number;
}

/** Keeps the best `limit` items, which must be 1 or more. */
export class TopItems<Item extends Ranked> {
  private readonly items: Item[] = [];
  /** The worst of the best, once there are enough. */
  private last: Item | undefined;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  hasRoomFor(group: number, score: number, index: number): boolean {
    return this.last === undefined || compare(group, score, index, this.last) < 0;
  }

  add(item: Item): void {
    if (this.hasRoomFor(item.group, item.score, item.index) && this.items.push(item) >= 2 * this.limit) this.cut();
  }

  /** Drops all but the best, and gives those in order. */
  cut(): Item[] {
    const { items, limit } = this;
    items.sort((a, b) => compare(a.group, a.score, a.index, b));
    if (items.length >= limit) {
      items.length = limit;
      this.last = items[limit - 1];
    }
    return items;
  }
}

function compare(group: number, score: number, index: number, other: Ranked): number {
  return group - other.group || other.score - score || index - other.index;
}
