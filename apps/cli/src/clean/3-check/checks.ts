import type { Failure } from "../../failure";
import type { Block } from "../../input/lines";
import type { FileKind } from "../1-plan/file-kind";
import { SAME } from "../1-plan/job";
import type { Task } from "../pass";
import { Difference, withoutWhitespace } from "./difference";
import { Refusal } from "./refusal";
import { type Guard, guardFor, wrongDelimiter } from "./structure";
import { convertedAlready, inOtherEncoding, onlyGuessed, wrongFrom } from "./wrong-encoding";

/** Looks on as one file is read and edited, and throws if the result must not take its place. */
export class Checks {
  readonly #bytes = new Difference();
  /** With `--to same`, a guess does no harm if only whitespace changes. This compares the other bytes. */
  readonly #otherBytes: Difference | undefined;
  #guard: Guard | undefined;
  /** These stop a rewrite, but are no errors in a file that stays as it is. */
  #guess: Failure | undefined;
  #wrongFrom: Failure | undefined;
  #nul: Failure | undefined;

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

  onGuess(guess: string): void {
    this.#guess ??= onlyGuessed(guess, this.task.job);
    if (!this.#otherBytes) this.#refuse(this.#guess);
  }

  onDoubt(likely: string): void {
    this.#wrongFrom = wrongFrom(this.task.job.reading.encoding!, likely);
  }

  onBytes(bytes: Uint8Array): void {
    this.#bytes.before(bytes);
    this.#otherBytes?.before(withoutWhitespace(bytes));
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
    return this.#misreading() ?? error;
  }

  #misreading(): Failure | undefined {
    return this.#wrongFrom ?? convertedAlready(this.task);
  }

  #refuse(failure: Failure | undefined): void {
    if (failure) throw failure;
  }
}
