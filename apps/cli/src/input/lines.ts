import { Failure } from "../failure";

/** In UTF-16 units, so that any line of 64 MiB fits, whatever its encoding. */
export const LONGEST_LINE = 64 * 1024 * 1024;

const MOST_HELD_CRS = 8;
const LF = 0x0a;
const CR = 0x0d;

/** Some lines. They are split only if someone asks for them. */
export class Block {
  /** Where each line starts, and then where the text ends. */
  #starts: number[] | undefined;

  constructor(
    readonly text: string,
    /** The number of the first line, from 1. */
    readonly first: number,
  ) {}

  get count(): number {
    return this.#split().length - 1;
  }

  /** The number of the line that the next block starts in. */
  get next(): number {
    return this.first + this.count - (this.text === "" || endsLine(this.text) ? 0 : 1);
  }

  /** Where a line starts in `text`. */
  start(index: number): number {
    return this.#split()[index]!;
  }

  /** Where a line stops in `text`, before its line end. */
  end(index: number): number {
    const starts = this.#split();
    const start = starts[index]!;
    let end = starts[index + 1]!;
    if (this.text.charCodeAt(end - 1) === LF) end--;
    return end > start && this.text.charCodeAt(end - 1) === CR ? end - 1 : end;
  }

  /** A line without its end. */
  line(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  /** What ends a line: LF, CRLF, CR, or nothing at the end of the input. */
  ending(index: number): string {
    return this.text.slice(this.end(index), this.start(index + 1));
  }

  /** Adds its line ends to the counts. */
  countEndings(counts: { lf: number; crlf: number; cr: number }): void {
    for (let index = 0; index < this.count; index++) {
      const end = this.end(index);
      const length = this.start(index + 1) - end;
      if (length > 0) counts[length === 2 ? "crlf" : this.text.charCodeAt(end) === LF ? "lf" : "cr"]++;
    }
  }

  /** The index of the line that holds an offset of `text`. */
  indexAt(offset: number): number {
    const starts = this.#split();
    let low = 0;
    let high = starts.length - 2;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The number of the first line that passes a test, or else of the first line. For an error message. */
  locate(test: (line: string) => boolean | undefined): number {
    for (let index = 0; index < this.count; index++) if (test(this.line(index))) return this.first + index;
    return this.first;
  }

  #split(): number[] {
    this.#starts ??= lineStarts(this.text);
    return this.#starts;
  }
}

export function endsLine(text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  return last === LF || last === CR;
}

/** Tools that each add a BOM leave several. */
export function withoutLeadingBoms(text: string): string {
  return text.replace(/^\ufeff+/, "");
}

/** Offsets and not spans, which burden the garbage collector: twice as fast on a file of empty lines. */
function lineStarts(text: string): number[] {
  const starts = [0];
  let lf = -1;
  let cr = -1;
  for (let at = 0; at < text.length; ) {
    if (lf < at) lf = indexOrEnd(text, "\n", at);
    if (cr < at) cr = indexOrEnd(text, "\r", at);
    at = Math.min(text.length, (cr + 1 < lf ? cr : lf) + 1);
    starts.push(at);
  }
  return starts;
}

function indexOrEnd(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

interface BlockOptions {
  readonly longest?: number;
  readonly splitsLines?: boolean;
  /** Spares the count of lines, which is a sixth of the time of `find --count`. Each block then starts at line 1. */
  readonly skipsNumbers?: boolean;
}

/** Regroups text into blocks. No CRLF or CR CR LF is split between two of them, and no line unless `splitsLines` is set. */
export class Blocks {
  #last: Block | undefined;
  #held = "";
  #heldEndsInCr = false;

  constructor(private readonly options: BlockOptions = {}) {}

  /** The lines that `text` completes, if any. */
  write(text: string, isLast = false): Block | undefined {
    if (!this.options.splitsLines) this.#checkLength(text);
    if (isLast) return this.#held === "" && text === "" ? undefined : this.#release(text);
    if (text === "") return undefined;
    // Final CRs wait for their LF.
    let ready = text.length;
    while (text.charCodeAt(ready - 1) === CR && text.length - ready < MOST_HELD_CRS) ready--;
    const cut = this.options.splitsLines ? ready : afterLastBreak(text, ready);
    const block = cut > 0 || (this.#heldEndsInCr && ready > 0) ? this.#release(text.slice(0, cut)) : undefined;
    this.#held += text.slice(cut);
    this.#heldEndsInCr = ready < text.length;
    return block;
  }

  get #nextLine(): number | undefined {
    return this.options.skipsNumbers ? undefined : (this.#last?.next ?? 1);
  }

  #release(text: string): Block {
    this.#last = new Block(this.#held + text, this.#nextLine ?? 1);
    this.#held = "";
    return this.#last;
  }

  #checkLength(text: string): void {
    const { longest = LONGEST_LINE } = this.options;
    const room = longest - this.#held.length;
    if (this.#heldEndsInCr || text.length <= room || text.search(/[\r\n]|$/) <= room) return;
    throw new Failure(
      `${this.#nextLine ? `line ${this.#nextLine}` : "a line"} is longer than the limit of ${longest.toLocaleString("en")} characters`,
      "only clean with no step can read such a line",
    );
  }
}

function afterLastBreak(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) !== LF && text.charCodeAt(end - 1) !== CR) end--;
  return end;
}
