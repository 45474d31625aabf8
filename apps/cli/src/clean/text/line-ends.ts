import type { Block } from "../../input/lines";

/** Finds the line end that a file uses most. */
export class LineEndTally {
  readonly #counts = { lf: 0, crlf: 0, cr: 0 };
  /** Counted late, since the one block of most files is never asked about. */
  #uncounted: Block | undefined;

  take(block: Block): void {
    this.#count();
    this.#uncounted = block;
  }

  /** LF for a file with no line end. */
  get commonest(): string {
    this.#count();
    const { lf, crlf, cr } = this.#counts;
    if (crlf > 0 && crlf >= lf && crlf >= cr) return "\r\n";
    return cr > lf ? "\r" : "\n";
  }

  #count(): void {
    const block = this.#uncounted;
    this.#uncounted = undefined;
    for (let index = 0; block && index < block.count; index++) {
      const end = block.end(index);
      const length = block.start(index + 1) - end;
      if (length === 2) this.#counts.crlf++;
      else if (length === 1 && block.text[end] === "\n") this.#counts.lf++;
      else if (length === 1) this.#counts.cr++;
    }
  }
}
