import { span } from "selvage";
import { Failure } from "../failure";

/** In UTF-16 units, so that any line of 64 MiB fits, whatever its encoding. */
export const LONGEST_LINE = 64 * 1024 * 1024;

/** Some whole lines. */
export class Block {
  // Offsets and not spans, which burden the garbage collector: twice as fast on a file of empty lines.
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(
    readonly text: string,
    /** The number of the first line, from 1. */
    readonly first: number,
  ) {
    for (const { start, end } of span(text).lines()) {
      this.#starts.push(start);
      this.#ends.push(end);
    }
  }

  get count(): number {
    return this.#starts.length;
  }

  /** A line without its end. */
  line(index: number): string {
    return this.text.slice(this.#starts[index], this.#ends[index]);
  }

  /** What ends a line: LF, CRLF, CR, or nothing at the end of the input. */
  ending(index: number): string {
    return this.text.slice(this.#ends[index], this.#starts[index + 1]);
  }

  /** The number of the first line that passes a test, for an error message. */
  locate(test: (line: string) => boolean | undefined): number {
    return this.first + this.#starts.findIndex((_, index) => test(this.line(index)));
  }
}

/** Regroups text so that no line, and no CRLF, is split between two blocks. */
export async function* toBlocks(texts: AsyncIterable<string>, longest = LONGEST_LINE): AsyncGenerator<Block> {
  let first = 1;
  let held = "";
  let heldEndsInCr = false;
  for await (const text of texts) {
    if (text === "") continue;
    if (!heldEndsInCr && held.length + text.length > longest && held.length + text.search(/[\r\n]|$/) > longest) {
      throw new Failure(
        `line ${first} is longer than the limit of ${longest.toLocaleString("en")} characters`,
        "split it first, as with fold",
      );
    }
    // A final CR waits for its LF.
    const endsInCr = text.endsWith("\r");
    const cut = afterLastBreak(text, text.length - Number(endsInCr));
    if (cut > 0 || heldEndsInCr) {
      const block = new Block(held + text.slice(0, cut), first);
      first += block.count;
      held = "";
      yield block;
    }
    held += text.slice(cut);
    heldEndsInCr = endsInCr;
  }
  if (held !== "") yield new Block(held, first);
}

function afterLastBreak(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) !== 0x0a && text.charCodeAt(end - 1) !== 0x0d) end--;
  return end;
}
