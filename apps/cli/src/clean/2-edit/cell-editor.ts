import { isBlank } from "selvage";
import { Failure } from "../../failure";
import { Block, LONGEST_LINE } from "../../input/lines";
import { type Cell, Csv } from "../csv";
import type { LineRules } from "./line-editor";

/** As for lines, `--eol` takes CR CR LF for one end. */
const ROW_END = /(?<!\r)\r+\n/y;

/** Edits each cell of a CSV or TSV file. A cell that does not change keeps its spelling. */
export class CellEditor {
  readonly #csv: Csv;
  /** The lines from the start of a row whose quoted cell is still open. */
  #held = "";
  /** That row is read again once this much is held. Doubling keeps the time linear. */
  #retryAt = 0;
  #line = 1;

  constructor(
    private readonly delimiter: string,
    private readonly rules: LineRules,
  ) {
    this.#csv = new Csv(delimiter);
  }

  get isHolding(): boolean {
    return this.#held !== "";
  }

  write(more: Block | undefined, isLast: boolean): string {
    this.#held += more?.text ?? "";
    if (!isLast && this.#held.length < this.#retryAt) return "";
    const { dropBlank, eol, checks, found } = this.rules;
    const block = new Block(this.#held, this.#line);
    const { text } = block;
    const lineAt = (offset: number): number => block.first + block.indexAt(offset);
    let result = "";
    let at = 0;
    while (at < text.length) {
      const row = this.#csv.row(text, at, isLast || text.length - at > LONGEST_LINE);
      if (row === "unfinished") break;
      const line = lineAt(at);
      if (row === "unclosed") {
        throw new Failure(
          `line ${line}: a quoted cell is not closed correctly`,
          "fix its quotes, or check --delimiter",
        );
      }
      const edited = row.cells.map((cell) => this.#editCell(cell, line)).join(this.delimiter);
      // A row of several empty cells is still a row.
      const isDropped = dropBlank && row.cells.length === 1 && isBlank(edited);
      checks?.onLine(text.slice(at, row.end), isDropped ? undefined : edited, line);
      if (isDropped) found("blank lines", line);
      ROW_END.lastIndex = row.end;
      const ending = (eol && ROW_END.exec(text)?.[0]) || text.slice(row.end, row.next);
      if (ending && eol && ending !== eol) found("line ends");
      if (!isDropped) result += edited + (ending && (eol ?? ending));
      at = row.end + ending.length;
    }
    this.#line = at < text.length ? lineAt(at) : block.next;
    this.#held = text.slice(at);
    this.#retryAt = 2 * this.#held.length;
    return result;
  }

  #editCell({ raw, value, padding }: Cell, line: number): string {
    const { edit } = this.rules;
    if (!edit) return raw;
    const edited = edit(value, line);
    if (!padding) return edited !== value && this.#needsQuotes(value, edited) ? quote(edited) : edited;
    if (padding.before === "" && padding.after === "") return edited === value ? raw : quote(edited);
    // The spaces around the quotes fare as they would around any word.
    const [, before = "", after = ""] = /^(\s*)\S*(\s*)$/.exec(edit(`${padding.before}x${padding.after}`, line)) ?? [];
    return before + quote(edited) + after;
  }

  /** A stray quote that the cell already had, as in `5" nail`, is no reason. */
  #needsQuotes(before: string, after: string): boolean {
    const signs = this.#signs(after);
    if (signs === "") return false;
    if (signs === this.#signs(before) && opensQuote(before) === opensQuote(after)) {
      return after.startsWith('"') && !before.startsWith('"');
    }
    return !this.#csv.isTabs || after.startsWith('"') || /[^"]/.test(signs);
  }

  /** The characters of a cell that mean something to a reader of the file. */
  #signs(text: string): string {
    let signs = "";
    for (const char of text)
      if (char === '"' || char === this.delimiter || char === "\n" || char === "\r") signs += char;
    return signs;
  }
}

function opensQuote(text: string): boolean {
  return /^ *"/.test(text);
}

function quote(value: string): string {
  return `"${value.replaceAll('"', '""')}"`;
}
