import type { Block } from "../../input/lines";
import type { Watcher } from "../text/cleaner";
import { type SyntaxCheck, syntaxCheckFor } from "./code";
import { type FileKind, kindOf } from "./file-kind";
import { jsonShape, tableShape } from "./shapes";

/** Is told the first change to a file's structure, as a cause and advice. */
type Report = (problem: string, advice: string) => void;

/** Watches for an edit that would change the structure of TSV, CSV or JSON, or the syntax of markup or code. */
export class StructureWatch implements Watcher {
  /** Undefined for other text, and once there is nothing more to report. */
  #kind: FileKind | undefined;
  #checkSyntax: SyntaxCheck | undefined;
  #hasStarted = false;
  #inQuotes = false;

  constructor(
    private readonly file: string,
    private readonly delimiter: string | undefined,
    private readonly report: Report,
  ) {}

  block({ text }: Block): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    this.#checkSyntax = syntaxCheckFor(this.file);
    const kind = kindOf(this.file, text, this.delimiter);
    // With the right delimiter, the cell editor keeps the structure.
    this.#kind = kind !== "json" && kind?.delimiter === this.delimiter ? undefined : kind;
  }

  readonly line = (before: string, after: string | undefined, line: number): void => {
    const problem = after === undefined || after === before ? undefined : this.#checkSyntax?.(before, after);
    if (problem) {
      this.#checkSyntax = undefined;
      this.report(`line ${line} ${problem}`, "change that line by hand, or pass --force");
    }
    const kind = this.#kind;
    if (kind === undefined) return;
    if (kind === "json") {
      if (after === before || jsonShape(before) === jsonShape(after ?? "")) return;
      this.#kind = undefined;
      this.report(`line ${line} would change the keys or the syntax of JSON`, "leave out that step, or pass --force");
    } else if (!this.#keepsCells(before, after, kind.delimiter)) {
      this.#kind = undefined;
      const advice = `pass --delimiter ${spell(kind.delimiter)} to clean each cell, or --force if it is no table`;
      this.report(`line ${line} would change the rows or columns of a table`, advice);
    }
  };

  #keepsCells(before: string, after: string | undefined, delimiter: string): boolean {
    if (after === before && !before.includes('"')) return true;
    const wasInQuotes = this.#inQuotes;
    const { shape, inQuotes } = tableShape(before, delimiter, wasInQuotes);
    this.#inQuotes = inQuotes;
    if (after === undefined) return shape === "" && !wasInQuotes;
    return after === before || shape === tableShape(after, delimiter, wasInQuotes).shape;
  }
}

/** As it is typed in a shell. */
function spell(delimiter: string): string {
  if (delimiter === "\t") return "tab";
  if (delimiter < " ") return `$'\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}'`;
  return delimiter === "," ? delimiter : `"${delimiter}"`;
}
