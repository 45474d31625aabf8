import type { Block } from "../../input/lines";
import type { Listener } from "../../input/text-reader";
import { note } from "../../output/stderr";
import type { FileKind } from "../1-plan/file-kind";
import { SAME } from "../1-plan/job";
import type { Task } from "../pass";
import { Difference, withoutWhitespace } from "./difference";
import { Refusal } from "./refusal";
import { type Guard, guardFor, wrongDelimiter } from "./structure";
import { convertedAlready, inOtherEncoding, onlyGuessed, wrongFrom } from "./wrong-encoding";

/** Watches the edits of one file, and throws if the result must not take its place. In other output, it warns. */
export class Checks {
  readonly #bytes = new Difference();
  /** With `--to same`, a guess does no harm if only whitespace changes. This compares the other bytes. */
  readonly #otherBytes: Difference | undefined;
  #guard: Guard | undefined;
  readonly #warned = new Set<string>();
  /** These stop a rewrite, but are no errors in a file that stays as it is. */
  #guess: Refusal | undefined;
  #wrongFrom: Refusal | undefined;
  #nul: Refusal | undefined;

  constructor(private readonly task: Task) {
    this.#otherBytes = task.job.encoding === SAME ? new Difference() : undefined;
  }

  /** Whether the new bytes differ from the old, so far. */
  get changes(): boolean {
    return this.#bytes.found;
  }

  /** Starts to guard the structure of the file. */
  guard(kind: FileKind): void {
    this.#refuse(wrongDelimiter(kind, this.task.job));
    this.#guard = guardFor(kind, this.task.job);
  }

  /** In other output than a rewrite, the reader gives its own warnings. */
  get listener(): Listener {
    const { job } = this.task;
    const onBytes = (bytes: Uint8Array): void => {
      this.#bytes.before(bytes);
      this.#otherBytes?.before(withoutWhitespace(bytes));
    };
    if (!job.isRewrite) return { onBytes };
    return {
      onBytes,
      onGuess: (guess) => {
        this.#guess ??= onlyGuessed(guess, job);
        if (!this.#otherBytes) throw this.#guess;
      },
      onDoubt: (likely) => {
        this.#wrongFrom = wrongFrom(likely, job.reading.encoding);
      },
    };
  }

  /** A NUL may be a stray one, or the start of data that follows some text. Only the user can tell. */
  onBlock(block: Block): void {
    const at = this.#nul ? -1 : block.text.indexOf("\0");
    if (at < 0) return;
    this.#nul = new Refusal(
      `line ${block.first + block.indexAt(at)} has U+0000 and may be binary data`,
      "leave the file out, or pass --mixed if UTF-16 starts there, or --force if it is a stray character",
    );
  }

  /** `after` is undefined for a line that is dropped. */
  onLine(before: string, after: string | undefined, line: number): void {
    if (this.#guard) this.#refuse(this.#guard(before, after, line));
  }

  onLostWhitespace(): void {
    this.#warn("lost whitespace that has a meaning", "; --write keeps it, and --force hides this warning");
  }

  onNewBytes(bytes: Uint8Array): void {
    this.#bytes.after(bytes);
    this.#otherBytes?.after(withoutWhitespace(bytes));
  }

  end(): void {
    if (!this.#bytes.end()) return;
    this.#refuse(
      (this.#otherBytes?.end() ? this.#guess : undefined) ??
        this.#misreading() ??
        inOtherEncoding(this.task) ??
        this.#nul,
    );
  }

  /** If the file was misread, the advice of any other error would make that permanent. */
  causeOf(error: unknown): unknown {
    return (this.task.job.isRewrite && this.#misreading()) || error;
  }

  #misreading(): Refusal | undefined {
    return this.#wrongFrom ?? convertedAlready(this.task);
  }

  #refuse(refusal: Refusal | undefined): void {
    if (refusal && this.task.job.isRewrite) throw refusal;
    if (refusal) this.#warn("--write would refuse", `, since ${refusal.reason}; ${refusal.advice}`);
  }

  #warn(problem: string, details: string): void {
    if (!this.#warned.has(problem)) note(`${this.task.source.name}: ${problem}${details}`);
    this.#warned.add(problem);
  }
}
