import { detach } from "@selvage/span";
import { Reader } from "../clusters/reader";
import type { Collator } from "../collator/collator";
import { Needle } from "./needle";

const MAX_NEEDLES = 1024;
const LONGEST_KEPT = 128;

/**
 * A full cache is emptied only after this many more needles. Keeping a needle costs as much as preparing it, so this
 * makes a needle that changes at every call 1.3 to 2 times as fast.
 */
const MISSES_WHEN_FULL = 16 * MAX_NEEDLES;

/** The needles of one culture that were used recently. */
export class NeedleCache {
  private readonly collator: Collator;
  private readonly known = new Map<string, Needle>();
  private reader: Reader | undefined = undefined;
  private missesWhenFull = 0;
  private lastText = "";
  private last: Needle | undefined = undefined;

  constructor(collator: Collator) {
    this.collator = collator;
  }

  get(text: string): Needle {
    if (text !== this.lastText || !this.last) {
      this.last = this.known.get(text) ?? this.#compile(text);
      this.lastText = text;
    }
    return this.last;
  }

  /** The reader for new needles. One that has filled up is left to the needles that still use it. */
  currentReader(): Reader {
    if (!this.reader || this.reader.isFull) {
      this.reader = new Reader(this.collator);
      this.known.clear();
    }
    return this.reader;
  }

  #compile(text: string): Needle {
    const reader = this.currentReader();
    if (text.length > LONGEST_KEPT || !this.#hasRoom()) return new Needle(reader, text);
    // A slice would keep the whole text that it was cut from alive.
    const needle = new Needle(reader, detach(text));
    this.known.set(needle.text, needle);
    return needle;
  }

  #hasRoom(): boolean {
    if (this.known.size < MAX_NEEDLES) return true;
    if (++this.missesWhenFull < MISSES_WHEN_FULL) return false;
    this.missesWhenFull = 0;
    this.known.clear();
    return true;
  }
}
