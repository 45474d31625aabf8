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
  /** The texts that are not yet compared. */
  #before = "";
  #after = "";
  /** Until the first hunk is handed over. */
  #header: string | undefined;

  constructor(path: string) {
    this.#header = header(path);
  }

  /** `isAligned` says that the two texts have come equally far. */
  write(before: string, after: string, isAligned: boolean): void {
    this.#before += before;
    this.#after += after;
    if (!isAligned || !before.includes("\n")) return;
    const [old, made] = [gitLines(this.#before), gitLines(this.#after)];
    this.#before = this.#before.endsWith("\n") ? "" : old.pop()!;
    this.#after = this.#after.endsWith("\n") ? "" : (made.pop() ?? "");
    this.#compare(old, made);
  }

  end(): void {
    this.#compare(gitLines(this.#before), gitLines(this.#after));
    this.#hunks.close();
  }

  /** Hands over the part of the diff that is ready. */
  take(): string[] {
    const lines = this.#hunks.take();
    if (lines.length === 0 || this.#header === undefined) return lines;
    lines.unshift(this.#header);
    this.#header = undefined;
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

/** To git, only LF ends a line. */
function gitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function header(path: string): string {
  const names = { oldFileName: `a/${path}`, newFileName: `b/${path}`, oldHeader: undefined, newHeader: undefined };
  const lines = formatPatch({ ...names, hunks: [] }, FILE_HEADERS_ONLY);
  // As in git's own diffs, a tab shows where a name with spaces stops.
  return path.includes(" ") ? lines.replaceAll("\n", "\t\n") : lines;
}
