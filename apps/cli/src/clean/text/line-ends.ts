import { Block } from "../../input/lines";
import type { Source } from "../../input/source";
import { TextReader } from "../../input/text-reader";
import { AUTO } from "../format";
import type { Job } from "../job";

/** Settles `--eol auto` for a long file, by reading all of it. A short one or a pipe is judged by its head. */
export async function withOwnLineEnd(source: Source, job: Job): Promise<Job> {
  if (job.format.eol !== AUTO || !source.head || source.whole) return job;
  const tally = new LineEndTally();
  const silent = { ...job.reading, onGuess(): void {}, onDoubt(): void {} };
  for await (const block of new TextReader(source, silent).blocks()) tally.take(block);
  return { ...job, format: { ...job.format, eol: tally.commonest } };
}

export function commonestLineEnd(text: string): string {
  const tally = new LineEndTally();
  tally.take(new Block(text, 1));
  return tally.commonest;
}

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
