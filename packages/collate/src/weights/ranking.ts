export interface Entry {
  readonly text: string;
  readonly id: number;
}

const UNITS_PER_ID = 32;

/** A sorted list of bounded size, which gives each text an id that never changes. */
export class Ranking {
  readonly entries: Entry[] = [];
  private nextId: number;
  private readonly lastId: number;

  constructor(firstId: number, lastId: number) {
    this.nextId = firstId;
    this.lastId = lastId;
  }

  get isFull(): boolean {
    return this.nextId > this.lastId;
  }

  /** How many entries sort at or before a text, by binary search. `order` compares an entry with that text. */
  rank(order: (text: string) => number): number {
    let low = 0;
    let high = this.entries.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order(this.entries[middle]!.text) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The new entry, if there is room. A long text uses up several ids, so that they bound the memory too. */
  insert(rank: number, text: string): Entry | undefined {
    const lastUsed = this.nextId + Math.floor(text.length / UNITS_PER_ID);
    if (lastUsed > this.lastId) return undefined;
    const entry = { text, id: this.nextId };
    this.nextId = lastUsed + 1;
    this.entries.splice(rank, 0, entry);
    return entry;
  }
}
