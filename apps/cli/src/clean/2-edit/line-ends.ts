import type { ReadOptions } from "../../input/decoder-options";
import { Block } from "../../input/lines";
import type { Source } from "../../input/source";
import { TextReader } from "../../input/text-reader";

/** The line end of `--eol auto`. A long file is read ahead for it, and a pipe is judged by its head. */
export async function ownLineEnd(source: Source, reading: ReadOptions, head: string): Promise<string> {
  if (!source.head || source.whole) return commonestLineEnd(head);
  const lineEnds = new LineEnds();
  const silent = { onGuess(): void {}, onDoubt(): void {} };
  for await (const block of new TextReader(source, reading, silent).blocks()) lineEnds.take(block);
  return lineEnds.commonest;
}

export function commonestLineEnd(text: string): string {
  const lineEnds = new LineEnds();
  lineEnds.take(new Block(text, 1));
  return lineEnds.commonest;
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

  /** LF for a file with no line end. */
  get commonest(): string {
    this.take(undefined);
    const { lf, crlf, cr } = this.#counts;
    if (crlf > 0 && crlf >= lf && crlf >= cr) return "\r\n";
    return cr > lf ? "\r" : "\n";
  }
}
