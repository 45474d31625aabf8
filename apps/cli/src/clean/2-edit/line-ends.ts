import { Block } from "../../input/lines";
import type { Source } from "../../input/source";
import { TextReader } from "../../input/text-reader";
import { AUTO, type Job } from "../1-plan/job";

/** Settles `--eol auto` for a long file, by reading all of it. A short one or a pipe is judged by its head. */
export async function withOwnLineEnd(source: Source, job: Job): Promise<Job> {
  if (job.eol !== AUTO || !source.head || source.whole) return job;
  const lineEnds = new LineEnds();
  const silent = { onGuess(): void {}, onDoubt(): void {} };
  for await (const block of new TextReader(source, job.reading, silent).blocks()) lineEnds.take(block);
  return { ...job, eol: lineEnds.commonest() };
}

export function commonestLineEnd(text: string): string {
  const lineEnds = new LineEnds();
  lineEnds.take(new Block(text, 1));
  return lineEnds.commonest();
}

/** Finds the line end that a file uses most. */
export class LineEnds {
  readonly #counts = { lf: 0, crlf: 0, cr: 0 };
  /** Counted late, since the one block of most files is never asked about. */
  #uncounted: Block | undefined;

  take(block: Block | undefined): void {
    this.#uncounted?.countEndings(this.#counts);
    this.#uncounted = block;
  }

  commonest(ifNone = "\n"): string {
    this.take(undefined);
    const { lf, crlf, cr } = this.#counts;
    if (lf + crlf + cr === 0) return ifNone;
    if (crlf >= lf && crlf >= cr) return "\r\n";
    return cr > lf ? "\r" : "\n";
  }
}
