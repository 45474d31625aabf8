// Reads the rows of CSV and TSV as RFC 4180 has them, keeping each cell's own spelling. A CSV library would drop that
// spelling, and so change cells that no step touched.

export interface Cell {
  /** As it stands in the text. */
  readonly raw: string;
  readonly value: string;
  /** For a quoted cell, the spaces outside its quotes. */
  readonly padding?: { readonly before: string; readonly after: string };
}

export interface Row {
  readonly cells: readonly Cell[];
  /** Where its last cell stops. */
  readonly end: number;
  /** Where the next row starts. */
  readonly next: number;
}

/** Why there is no row: more text is needed, or a quote opens a cell that nothing closes correctly. */
export type NoRow = "unfinished" | "unclosed";

const QUOTE = '"';

export class Csv {
  readonly #delimiter: string;
  readonly #cellEnd: RegExp;
  /** Many programs write TSV with no quoting at all, so there a quote that does not work as one is plain text. */
  readonly isTabs: boolean;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
    this.#cellEnd = new RegExp(`[\\u{${delimiter.codePointAt(0)!.toString(16)}}\\r\\n]|$`, "gu");
    this.isTabs = delimiter === "\t";
  }

  /** The row at `start`. `text` holds whole lines, and `isLast` says that no more follow. */
  row(text: string, start: number, isLast: boolean): Row | NoRow {
    const cells: Cell[] = [];
    for (let at = start; ; at += this.#delimiter.length) {
      const cell = this.#cell(text, at, isLast);
      if (typeof cell === "string") return cell;
      cells.push(cell);
      at += cell.raw.length;
      if (text.startsWith(this.#delimiter, at)) continue;
      return { cells, end: at, next: Math.min(text.length, at + (text.startsWith("\r\n", at) ? 2 : 1)) };
    }
  }

  /**
   * What is left of a line without the text of its cells, with a comma for each delimiter. An edit that keeps this keeps
   * the table for the strictest reader. `inQuotes` says whether a quoted cell is open, before the line and then after it.
   */
  shape(line: string, inQuotes: boolean): { shape: string; inQuotes: boolean } {
    let shape = "";
    for (let at = 0; ; at += this.#delimiter.length) {
      if (inQuotes || line[at] === QUOTE) {
        const close = closingQuote(line, inQuotes ? at : at + 1);
        inQuotes = close < 0;
        const quoted = line.slice(at, inQuotes ? undefined : close + 1);
        // Many programs read TSV with no regard to quotes, so a tab counts inside them too.
        shape += `(${quoted.replace(this.isTabs ? /[^"\t\r\n]+/g : /[^"\r\n]+/g, "")})`;
        at += quoted.length;
      }
      const end = this.#endFrom(line, at);
      if (!this.isTabs) shape += line.slice(at, end).replace(/[^"]+/g, "");
      if (!line.startsWith(this.#delimiter, end)) return { shape: shape + line.slice(end), inQuotes };
      shape += ",";
      at = end;
    }
  }

  #cell(text: string, start: number, isLast: boolean): Cell | NoRow {
    const firstEnd = this.#endFrom(text, start);
    let open = start;
    if (!this.isTabs) while (open < firstEnd && text[open] === " ") open++;
    if (text[open] !== QUOTE) return plain(text.slice(start, firstEnd));

    const close = closingQuote(text, open + 1);
    if (close < 0 && !isLast) return "unfinished";
    const end = close < 0 ? text.length : this.#endFrom(text, close + 1);
    const raw = text.slice(start, end);
    if (close >= 0 && text.slice(close + 1, end).trim() === "") {
      const padding = { before: text.slice(start, open), after: text.slice(close + 1, end) };
      return { raw, value: text.slice(open + 1, close).replaceAll('""', QUOTE), padding };
    }
    if (this.isTabs || open > start) return plain(text.slice(start, firstEnd));
    // As in `"Big" Jim`. Across lines, it is a stray quote that has swallowed other rows.
    return close < 0 || /[\r\n]/.test(raw) ? "unclosed" : plain(raw);
  }

  #endFrom(text: string, start: number): number {
    this.#cellEnd.lastIndex = start;
    return this.#cellEnd.exec(text)!.index;
  }
}

function plain(raw: string): Cell {
  return { raw, value: raw };
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf(QUOTE, from);
  while (at >= 0 && text[at + 1] === QUOTE) at = text.indexOf(QUOTE, at + 2);
  return at;
}
