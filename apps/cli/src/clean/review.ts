import type { Failure } from "../failure";
import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { Conversion, type Observers } from "./conversion";
import { Findings } from "./findings";
import { SAME } from "./format";
import type { Job } from "./job";
import { Difference, withoutWhitespace } from "./safety/difference";
import { convertedAlready, inOtherEncoding, onlyGuessed, wrongFrom } from "./safety/doubts";
import { HEAD_LENGTH, kindOf } from "./safety/file-kind";
import { KeptWhitespace } from "./safety/kept-whitespace";
import { nulRefusal } from "./safety/nul";
import { guardFor } from "./safety/structure";
import type { Watcher } from "./text/cleaner";

/** One file, and what is to be done to it. */
export interface Task {
  readonly source: Source;
  readonly job: Job;
  /** False for a file that a folder or a pattern led to. */
  readonly isNamed: boolean;
}

/** One pass over a file with every check that a rewrite needs. `--write`, `--check` and `--diff` all use it, so they agree. */
export class Review {
  readonly reader: TextReader;
  readonly conversion: Conversion;
  readonly findings: Findings = new Findings();
  readonly #task: Task;
  readonly #difference = new Difference();
  /** With `--to same`, a guess does no harm if only whitespace changes. This compares the other bytes. */
  readonly #otherBytes: Difference | undefined;
  /** These stop a rewrite, but are no errors in a file that stays as it is. */
  #guess: Failure | undefined;
  #wrongFrom: Failure | undefined;
  #nul: Failure | undefined;

  constructor(task: Task) {
    const { reading, format } = task.job;
    this.#task = task;
    this.#otherBytes = format.encoding === SAME ? new Difference() : undefined;
    this.conversion = new Conversion(task.job);
    this.reader = new TextReader(task.source, {
      ...reading,
      onGuess: (guess) => {
        this.#guess ??= onlyGuessed(guess, task.job);
        if (!this.#otherBytes) throw this.#guess;
      },
      onDoubt: (likely) => {
        this.#wrongFrom = wrongFrom(reading.encoding!, likely);
      },
    });
  }

  /** Whether the file's bytes change, as far as the pass has come. */
  get changes(): boolean {
    return this.#difference.found;
  }

  /** The file's new bytes. Throws if it must not be rewritten, perhaps only after the last of them. */
  async *bytes(onText?: Observers["onText"]): AsyncGenerator<Uint8Array> {
    const { source, job, isNamed } = this.#task;
    const onBytes = (bytes: Uint8Array): void => {
      this.#difference.before(bytes);
      this.#otherBytes?.before(withoutWhitespace(bytes));
    };
    try {
      const observers = { watch: (head: string) => this.#watch(head), onBytes, onText };
      for await (const bytes of this.conversion.convert(this.reader, job, observers)) {
        this.#difference.after(bytes);
        this.#otherBytes?.after(withoutWhitespace(bytes));
        yield bytes;
      }
    } catch (error) {
      // Other errors would come with advice that makes a wrong reading permanent.
      throw this.#wrongFrom ?? (await convertedAlready(source, job)) ?? error;
    }
    if (!this.#difference.end()) return;
    const refusal =
      (this.#otherBytes?.end() ? this.#guess : undefined) ??
      this.#wrongFrom ??
      (await convertedAlready(source, job)) ??
      (isNamed ? undefined : await inOtherEncoding(source, job)) ??
      this.#nul;
    if (refusal) throw refusal;
  }

  /** Whether the file would change. With `stopsEarly`, the checks are made only up to the first change. */
  async wouldChange({ stopsEarly = false } = {}): Promise<boolean> {
    for await (const _ of this.bytes()) if (stopsEarly && this.changes) break;
    return this.changes;
  }

  #watch(head: string): Watcher {
    const { source, job } = this.#task;
    const kind = job.force ? undefined : kindOf(source.file, head, job.edits.delimiter);
    const guard = kind && guardFor(kind, job.edits);
    return {
      kept: kind && new KeptWhitespace(kind, head.slice(0, HEAD_LENGTH), job.format.eol),
      block: (block) => {
        if (!job.force) this.#nul ??= nulRefusal(block);
      },
      step: (finding) => this.findings.inLine(finding),
      change: (finding) => this.findings.inFile(finding),
      line: (before, after, line) => {
        guard?.(before, after, line);
        if (after === undefined) this.findings.inLine("blank lines");
        this.findings.endLine(line);
      },
    };
  }
}
