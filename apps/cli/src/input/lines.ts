import { type Span, span } from "selvage";
import { Failure } from "../failure";

/** In UTF-16 units, so that any line of 64 MiB fits, whatever its encoding. */
export const LONGEST_LINE = 64 * 1024 * 1024;

/** Some whole lines. */
export class Block {
  /** Without their ends. */
  readonly lines: readonly Span[];

  constructor(
    readonly text: string,
    /** The number of the first line, from 1. */
    readonly first: number,
  ) {
    this.lines = [...span(text).lines()];
  }

  /** What ends a line: LF, CRLF, CR, or nothing at the end of the input. */
  ending(index: number): string {
    return this.text.slice(this.lines[index]!.end, this.lines[index + 1]?.start);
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
      first += block.lines.length;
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
