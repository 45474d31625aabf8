// The one way through a file: read (../input), edit, check, and encode for writing.

import { Failure } from "../failure";
import { hasSpacesAsData } from "../files/names";
import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { HEAD_LENGTH, kindOf } from "./1-plan/file-kind";
import { AUTO, type Job } from "./1-plan/job";
import { Declaration } from "./2-edit/declaration";
import { Editor } from "./2-edit/editor";
import { KeptWhitespace } from "./2-edit/kept-whitespace";
import { withOwnLineEnd } from "./2-edit/line-ends";
import { Checks } from "./3-check/checks";
import { OutputEncoder, type Target } from "./4-write/encoder";

/** One file, and what is to be done to it. */
export interface Task {
  readonly source: Source;
  readonly job: Job;
  /** False for a file that a folder or a pattern led to. */
  readonly isNamed: boolean;
}

/** Hands the editor a text, and returns what it makes of it. A diff looks on in this way. */
type Feed = (editor: Editor, text: string, isLast: boolean) => string;

/** One pass over one file. `--write`, `--check` and `--diff` all make the same one, so they agree. */
export class Pass {
  readonly reader: TextReader;
  readonly #checks: Checks | undefined;
  #editor: Editor | undefined;

  constructor(
    private readonly task: Task,
    private readonly encoder = new OutputEncoder(task.job),
  ) {
    const { job, source } = task;
    this.#checks = job.isRewrite || job.warns || hasSpacesAsData(source.file) ? new Checks(task) : undefined;
    this.reader = new TextReader(task.source, task.job.reading, this.#checks?.listener);
  }

  /** Whether a rewrite changes the file's bytes, as far as the pass has come. */
  get changes(): boolean {
    return this.#checks!.changes;
  }

  get target(): Target {
    return this.encoder.targetFor(this.reader);
  }

  /** What the editor has changed, each with the first line that had it. */
  get findings(): ReadonlyMap<string, number | undefined> {
    return this.#editor!.findings;
  }

  /** The file's new bytes. Throws if it must not be rewritten, perhaps only after the last of them. */
  async *bytes(feed: Feed = (editor, text, isLast) => editor.write(text, isLast)): AsyncGenerator<Uint8Array> {
    const { source, job } = this.task;
    // Bytes can be valid in the encoding of --from, and still be no text.
    if (job.isRewrite && source.isBinary(job.reading.encoding)) throw binaryFailure();
    // A file is judged by the same head, however that arrives.
    const headLength = this.#checks || job.eol === AUTO ? HEAD_LENGTH : 0;
    const clean = (text: string, isLast: boolean): Uint8Array => {
      const bytes = this.encoder.write(feed(this.#editor!, text, isLast), this.reader, this.#editor!, isLast);
      this.#checks?.onNewBytes(bytes);
      return bytes;
    };

    try {
      let text = "";
      for await (const piece of this.reader.texts()) {
        if (this.reader.binary) throw binaryFailure();
        text += piece;
        if (!this.#editor && text.length < headLength) continue;
        this.#editor ??= await this.#start(text);
        yield clean(text, false);
        text = "";
      }
      this.#editor ??= await this.#start(text);
      yield clean(text, true);
    } catch (error) {
      throw this.#checks?.causeOf(error) ?? error;
    }
    this.#checks?.end();
  }

  /** Goes through the file only to learn whether it would change. */
  async wouldChange(): Promise<boolean> {
    for await (const _ of this.bytes());
    return this.changes;
  }

  async #start(head: string): Promise<Editor> {
    const { source } = this.task;
    const job = await withOwnLineEnd(source, this.task.job);
    const kind = this.#checks && !job.force ? kindOf(source.file, head, job.delimiter) : undefined;
    if (kind) this.#checks?.guard(kind);
    const target = (): Target => this.target;
    const onLoss = job.isRewrite ? undefined : () => this.#checks!.onLostWhitespace();
    return new Editor(job, {
      head,
      target,
      declaration: new Declaration(this.reader, job, target),
      kept: kind && new KeptWhitespace(kind, head.slice(0, HEAD_LENGTH), job.eol, onLoss),
      checks: kind && this.#checks,
    });
  }
}

function binaryFailure(): Failure {
  return new Failure("is binary", "leave it out, or pass --skip-binary");
}
