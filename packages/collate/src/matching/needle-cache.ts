import { detach } from "@selvage/span";
import { Reader } from "../clusters/reader";
import type { Collator } from "../collator/collator";
import { Needle } from "./needle";

const MAX_NEEDLES = 1024;
const LONGEST_KEPT = 128;

/** The needles of one culture that were used recently. */
export class NeedleCache {
  private readonly collator: Collator;
  private readonly known = new Map<string, Needle>();
  private reader: Reader | undefined = undefined;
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
    const needle = new Needle(this.currentReader(), detach(text));
    if (this.known.size === MAX_NEEDLES) this.known.clear();
    if (text.length <= LONGEST_KEPT) this.known.set(needle.text, needle);
    return needle;
  }
}
