import { diffArrays, FILE_HEADERS_ONLY, formatPatch } from "diff";
import { Hunks } from "./hunks";

/** Comparing takes the square of the number of changes, so beyond this a stretch is shown as replaced whole. */
const MOST_CHANGES = 1000;

/**
 * A unified diff of one file, made from stretches of the old and the new text that match each other. Comparing the
 * two wholes would hold both in memory, and take quadratic time where most lines change.
 */
export class Patch {
  readonly #hunks = new Hunks();
  readonly #before = new WholeLines();
  readonly #after = new WholeLines();
  /** Whether any of the diff has been handed out. */
  hasChanges = false;

  /** `path` is asked for only if the texts differ. */
  constructor(private readonly path: () => string) {}

  /** `isAligned` says that the two texts have come equally far. */
  write(before: string, after: string, { isAligned = false } = {}): void {
    this.#before.write(before);
    this.#after.write(after);
    if (isAligned && this.#before.hasLines) this.#compare(this.#before.take(), this.#after.take());
  }

  end(): void {
    this.#compare(this.#before.end(), this.#after.end());
    this.#hunks.close();
  }

  /** Hands over the part of the diff that is ready. */
  take(): string[] {
    const lines = this.#hunks.take();
    if (lines.length > 0 && !this.hasChanges) lines.unshift(header(this.path()));
    this.hasChanges ||= lines.length > 0;
    return lines;
  }

  #compare(before: string[], after: string[]): void {
    const hunks = this.#hunks;
    // Steps edit lines in place, so equal counts need no search.
    if (before.length === after.length) {
      for (const [index, line] of before.entries()) {
        if (line === after[index]) {
          hunks.keep(line);
        } else {
          hunks.remove(line);
          hunks.add(after[index]!);
        }
      }
      return;
    }
    const changes = diffArrays(before, after, { maxEditLength: MOST_CHANGES }) ?? [
      { value: before, removed: true, added: false },
      { value: after, removed: false, added: true },
    ];
    for (const { value, removed, added } of changes) {
      for (const line of value) {
        if (removed) hunks.remove(line);
        else if (added) hunks.add(line);
        else hunks.keep(line);
      }
    }
  }
}

/** Lines as git sees them: only LF ends one. */
class WholeLines {
  #lines: string[] = [];
  #open = "";

  get hasLines(): boolean {
    return this.#lines.length > 0;
  }

  write(text: string): void {
    let start = 0;
    for (let lf = text.indexOf("\n"); lf >= 0; lf = text.indexOf("\n", start)) {
      this.#lines.push(this.#open + text.slice(start, lf + 1));
      this.#open = "";
      start = lf + 1;
    }
    this.#open += text.slice(start);
  }

  take(): string[] {
    return this.#lines.splice(0);
  }

  end(): string[] {
    return this.#open === "" ? this.#lines : [...this.#lines, this.#open];
  }
}

function header(path: string): string {
  const names = { oldFileName: `a/${path}`, newFileName: `b/${path}`, oldHeader: undefined, newHeader: undefined };
  const lines = formatPatch({ ...names, hunks: [] }, FILE_HEADERS_ONLY);
  // As in git's own diffs, a tab shows where a name with spaces stops.
  return path.includes(" ") ? lines.replaceAll("\n", "\t\n") : lines;
}
