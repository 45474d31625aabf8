// Splits input that changes between UTF-16 and narrow text, as a log does when several programs append to it.

import { between } from "@selvage/bytes";
import type { Input } from "../../base/input";
import { findBom } from "../../codecs/bom";
import { findNarrowText } from "./narrow-tail";
import { findUtf16Text, REACH } from "./utf16-tail";

/** What is certain of one section so far. Its `next` is "end" where another follows. */
export interface Section extends Pick<Input, "bytes" | "start" | "next"> {
  /** "utf-16le", "utf-16be", or undefined for narrow text. */
  readonly utf16: string | undefined;
}

export function isUtf16(name: string): boolean {
  return name === "utf-16le" || name === "utf-16be";
}

export class SectionFinder {
  /** Where the present section starts, how far it is certain to go, and how far it was searched for UTF-16. */
  #start: number;
  #end: number;
  #searched: number;
  #utf16: string | undefined;
  #mayHaveBom = false;

  /** The first section starts at `offset`, in that encoding. */
  constructor(
    encoding: string,
    offset: number,
    private readonly keepBom = false,
  ) {
    this.#utf16 = isUtf16(encoding) ? encoding : undefined;
    this.#start = this.#end = this.#searched = offset;
  }

  /** The present section, and each later one that has begun. */
  *find(input: Input): Generator<Section> {
    do {
      const utf16 = this.#utf16;
      if (this.#mayHaveBom) {
        const bom = findBom(input.slice(this.#end), input.next === "end", utf16);
        if (bom === undefined) return;
        if (bom?.encoding === (utf16 ?? "utf-8") && !this.keepBom) this.#end += bom.length;
        this.#start = this.#searched = this.#end;
      }
      this.#end += utf16 ? this.#measureUtf16(input) : this.#measureNarrow(input);
      this.#mayHaveBom = this.#utf16 !== utf16;
      const start = Math.max(this.#start, input.start);
      yield { bytes: input.slice(start, this.#end), start, next: this.#mayHaveBom ? "end" : input.next, utf16 };
    } while (this.#mayHaveBom);
  }

  #measureUtf16(input: Input): number {
    const bytes = input.slice(this.#end);
    // After a pause the units must still line up, so half of one stays.
    const whole = input.next === "pause" ? between(bytes, 0, bytes.length & ~1) : bytes;
    const { offset, isFound } = findNarrowText(whole, this.#utf16 === "utf-16le", input.next !== "more");
    if (isFound) this.#utf16 = undefined;
    return offset;
  }

  #measureNarrow(input: Input): number {
    const bytes = input.slice(this.#end);
    const found = findUtf16Text(bytes, this.#searched - this.#end);
    this.#searched = input.end;
    if (found) this.#utf16 = found.littleEndian ? "utf-16le" : "utf-16be";
    // UTF-16 may show only some way after its start.
    return found?.start ?? (input.next === "more" ? Math.max(0, bytes.length - REACH) : bytes.length);
  }
}
