import { between, lengthOfWholeCharacters, skipAscii, skipValid } from "@selvage/bytes";

/** What comes after some bytes: more of them, a pause in live input (`flush`), or the end. */
export type Next = "more" | "pause" | "end";

/** The bytes of an input that are at hand. Every offset counts from the start of the whole input. */
export class Input {
  constructor(
    public bytes: Uint8Array,
    /** The offset of `bytes[0]`. */
    public start = 0,
    public next: Next = "end",
  ) {}

  get end(): number {
    return this.start + this.bytes.length;
  }

  /** The end, without a UTF-8 character that the next bytes may finish. */
  get wholeEnd(): number {
    return this.next === "end" ? this.end : this.start + lengthOfWholeCharacters(this.bytes);
  }

  /** Whether there is no need to wait for the bytes up to `offset`: they have come, or the input has stopped. */
  reaches(offset: number): boolean {
    return this.next !== "more" || this.end >= offset;
  }

  /** A view of the bytes from `from` to `to`. */
  slice(from: number, to = this.end): Uint8Array {
    return between(this.bytes, from - this.start, to - this.start);
  }

  /** The input as if no bytes had come after `offset`. */
  upTo(offset: number, next: Next = offset < this.end ? "more" : this.next): Input {
    return new Input(this.slice(this.start, Math.min(offset, this.end)), this.start, next);
  }

  /** The first offset from `from` on that is not ASCII, or the end. */
  skipAscii(from: number): number {
    return this.start + skipAscii(this.bytes, from - this.start);
  }

  /** The first offset from `from` on that is not in a whole UTF-8 character, or the end. */
  skipValid(from: number): number {
    return this.start + skipValid(this.bytes, from - this.start);
  }
}

/**
 * Looks for another encoding in the input so far, which is being read in one. `text` is what its latest bytes gave.
 * It returns where the other starts, with a name for a message.
 */
export type Watch = (input: Input, text: string) => { offset: number; other: string } | undefined;
