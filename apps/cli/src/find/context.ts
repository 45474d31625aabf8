import type { Block } from "../input/lines";

/** A line to print. */
export interface Shown {
  readonly text: string;
  readonly line: number;
  /** False for a line that is only there as context. */
  readonly isSelected: boolean;
}

/** How many lines to print around each selected one. */
export interface Around {
  readonly before: number;
  readonly after: number;
}

/** Adds the lines around the selected ones of one file, block by block. */
export class Context {
  /** The last lines of earlier blocks that were not printed. */
  #earlier: Shown[] = [];
  /** The number of the first line that is neither printed nor passed. */
  #next = 1;
  /** The number of the last line that the latest selected line asks for. */
  #until = 0;

  constructor(private readonly around: Around) {}

  /** Whether lines after the latest selected one are still to be printed. */
  get wantsMore(): boolean {
    return this.#next <= this.#until;
  }

  /** `selected` holds indexes into the block, in order. */
  *linesOf(block: Block, selected: readonly number[]): Generator<Shown> {
    const { before, after } = this.around;
    for (const index of selected) {
      const line = block.first + index;
      yield* this.#pass(block, this.#next, Math.min(this.#until, line - 1));
      yield* this.#earlier.filter((each) => each.line >= line - before);
      this.#earlier = [];
      yield* this.#pass(block, line - before, line - 1);
      yield { text: block.line(index), line, isSelected: true };
      this.#next = line + 1;
      this.#until = line + after;
    }
    if (before === 0 && after === 0) return;
    const last = block.first + block.count - 1;
    yield* this.#pass(block, this.#next, Math.min(this.#until, last));
    if (before > 0) this.#earlier = [...this.#earlier, ...this.#pass(block, last - before + 1, last)].slice(-before);
  }

  /** The block's lines from number `first` to number `last`, less those that were passed before. */
  *#pass(block: Block, first: number, last: number): Generator<Shown> {
    for (let line = Math.max(first, this.#next, block.first); line <= last; line++) {
      this.#next = line + 1;
      yield { text: block.line(line - block.first), line, isSelected: false };
    }
  }
}
