import type { Reader } from "../clusters/reader";
import { Primary, primaryOf } from "../weights/weight";
import { SortedSet } from "./sorted-set";

const NO_HASH = -1;

/**
 * Texts of which no two are equal in a culture. Equal texts have the same primary weights, so a text is compared only
 * with those that have the same hash of them. That is about four times as fast as one `SortedSet`.
 */
export class HashedSet {
  private readonly reader: Reader;
  private readonly compare: (a: string, b: string) => number;
  /** Holds the texts for as long as they come in order. One comparison each is nearly twice as fast as a hash. */
  private inOrder: string[] | undefined = [];
  private readonly buckets = new Map<number, string | SortedSet>();
  /** A text with an unknown weight may equal any other. From the first such text on, this holds them all. */
  private all: SortedSet | undefined;

  constructor(reader: Reader) {
    this.reader = reader;
    this.compare = (a, b) => reader.collator.order(a, b);
  }

  /** Gives the text in the set that equals `text`, after adding it if there is none. */
  add(text: string): string {
    const { inOrder } = this;
    if (inOrder) {
      const last = inOrder.at(-1);
      const order = last === undefined ? 1 : this.compare(text, last);
      if (order > 0) inOrder.push(text);
      if (order >= 0) return inOrder.at(-1)!;
      this.inOrder = undefined;
      for (const earlier of inOrder) this.#addByHash(earlier);
    }
    return this.#addByHash(text);
  }

  #addByHash(text: string): string {
    const hash = this.all ? NO_HASH : hashOf(this.reader, text);
    if (hash === NO_HASH) {
      this.all ??= this.#joinBuckets();
      return this.all.add(text);
    }
    const bucket = this.buckets.get(hash);
    if (typeof bucket === "object") return bucket.add(text);
    if (bucket === undefined) this.buckets.set(hash, text);
    else if (this.compare(bucket, text) === 0) return bucket;
    else this.buckets.set(hash, new SortedSet(this.compare, [bucket, text]));
    return text;
  }

  #joinBuckets(): SortedSet {
    const texts = [...this.buckets.values()].flatMap((bucket) =>
      typeof bucket === "string" ? bucket : bucket.texts(),
    );
    this.buckets.clear();
    return new SortedSet(this.compare, texts);
  }
}

function hashOf(reader: Reader, text: string): number {
  let hash = 0;
  for (let at = 0, end = text.length; at < end; ) {
    const cluster = reader.read(text, at, end);
    at += cluster.length;
    if (cluster.firstPrimary === Primary.MinorOnly) continue;
    for (const weight of cluster.weights) {
      if (weight === Primary.Unknown) return NO_HASH;
      hash = Math.imul(hash + primaryOf(weight), 0x9e3779b1);
    }
  }
  // V8 keeps an integer of 30 bits without allocating.
  return hash >>> 2;
}
