import { isBlank } from "selvage";
import { Failure } from "../../failure";
import { Block, LONGEST_LINE } from "../../input/lines";
import type { Editor, EditorSettings } from "./editor";
import { type Cell, RowReader } from "./rows";

/** Edits each cell of a CSV or TSV file. A cell that does not change keeps its spelling. */
export class CellEditor implements Editor {
  readonly #rows: RowReader;
  /** The lines from the start of a row whose quoted cell is still open. */
  #held = "";
  /** That row is read again once this much is held. Doubling keeps the time linear. */
  #retryAt = 0;
  #line = 1;

  constructor(
    private readonly delimiter: string,
    private readonly settings: EditorSettings,
  ) {
    this.#rows = new RowReader(delimiter);
  }

  get isHolding(): boolean {
    return this.#held !== "";
  }

  write(block: Block): string {
    this.#held += block.text;
    return this.#held.length < this.#retryAt ? "" : this.#editRows({ isLast: false });
  }

  end(): string {
    return this.#editRows({ isLast: true });
  }

  #editRows({ isLast }: { isLast: boolean }): string {
    const { dropBlank, eol, watch, onLineEnd } = this.settings;
    const block = new Block(this.#held, this.#line);
    const { text } = block;
    const lineAt = (offset: number): number => block.first + block.indexAt(offset);
    let result = "";
    let at = 0;
    while (at < text.length) {
      const row = this.#rows.read(text, at, isLast || text.length - at > LONGEST_LINE);
      if (row === "unfinished") break;
      if (row === "unclosed") {
        throw new Failure(
          `line ${lineAt(at)}: a quoted cell is not closed correctly`,
          "fix its quotes, or check --delimiter",
        );
      }
      const edited = row.cells.map((cell) => this.#editCell(cell)).join(this.delimiter);
      // A row of several empty cells is still a row.
      const isDropped = dropBlank && row.cells.length === 1 && isBlank(edited);
      watch?.(text.slice(at, row.end), isDropped ? undefined : edited, lineAt(at));
      const ending = text.slice(row.end, row.next);
      if (ending && eol && ending !== eol) onLineEnd?.();
      if (!isDropped) result += edited + (ending && (eol ?? ending));
      at = row.next;
    }
    this.#line = at < text.length ? lineAt(at) : block.next;
    this.#held = text.slice(at);
    this.#retryAt = 2 * this.#held.length;
    return result;
  }

  #editCell({ raw, value, padding }: Cell): string {
    const { step } = this.settings;
    if (!step) return raw;
    const edited = step(value);
    if (!padding) return edited !== value && this.#needsQuotes(value, edited) ? quote(edited) : edited;
    if (padding.before === "" && padding.after === "") return edited === value ? raw : quote(edited);
    // The spaces around the quotes fare as they would around any word.
    const [, before = "", after = ""] = /^(\s*)\S*(\s*)$/.exec(step(`${padding.before}x${padding.after}`)) ?? [];
    return before + quote(edited) + after;
  }

  /** A stray quote that the cell already had, as in `5" nail`, is no reason. */
  #needsQuotes(before: string, after: string): boolean {
    const signs = this.#signs(after);
    if (signs === "") return false;
    if (signs === this.#signs(before) && opensQuote(before) === opensQuote(after)) {
      return after.startsWith('"') && !before.startsWith('"');
    }
    return !this.#rows.isTabs || after.startsWith('"') || /[^"]/.test(signs);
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
