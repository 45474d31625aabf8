/**
 * Where a cluster ends depends on at most two graphemes and one character after it. So a checkpoint stays a boundary
 * however the text is cut short after the next checkpoint, which is this many clusters later.
 */
const SPACING = 4;

/**
 * Cluster boundaries in a long run such as Danish "aaaa", where only the beginning tells how the letters pair up.
 * They let a caller that comes back with ever smaller ends, as `stripRepeatedSuffix` does, read the run only once.
 */
export class Checkpoints {
  private text: string;
  private readonly start: number;
  /** Boundaries in rising order. The last one is never returned: it only shows that the one before it is safe. */
  private readonly offsets: number[];

  /** `first` is a cluster boundary of the text that begins at `start`. */
  constructor(text: string, start: number, first: number) {
    this.text = text;
    this.start = start;
    this.offsets = [first];
  }

  isFor(text: string, start: number): boolean {
    if (start !== this.start || text !== this.text) return false;
    // An equal text may be another string in memory. Keeping this one makes the next comparison instant.
    this.text = text;
    return true;
  }

  /** Whether `offset` lies between the first checkpoint and the last. */
  covers(offset: number): boolean {
    return offset >= this.offsets[0]! && offset <= this.offsets.at(-1)!;
  }

  /** The last checkpoint at or before `offset` that is a boundary of the text up to `end`, if there is one. */
  atOrBefore(offset: number, end: number): number | undefined {
    const { offsets } = this;
    let low = 0;
    let high = offsets.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (offsets[middle]! <= offset && offsets[middle + 1]! < end) low = middle + 1;
      else high = middle;
    }
    return offsets[low - 1];
  }

  /** Reads on from the checkpoint `from` until one lies after `offset`, or the text ends. */
  extend(from: number, offset: number, end: number, lengthAt: (at: number) => number): void {
    const { offsets } = this;
    while (offsets.at(-1)! > from) offsets.pop();
    for (let at = from; at <= offset; offsets.push(at)) {
      for (let count = 0; count < SPACING; count++) {
        at += lengthAt(at);
        if (at >= end) return;
      }
    }
  }
}
