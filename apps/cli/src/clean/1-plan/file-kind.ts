import * as names from "../../files/names";
import { Block } from "../../input/lines";
import { Csv } from "../csv";

interface Table {
  readonly name: "table";
  readonly delimiter: string;
  /** Whether the lines plainly have this delimiter, and not the one that the user gave. */
  readonly refutesGiven?: boolean;
}

const BY_NAME = [
  [names.PATCH_NAME, "patch"],
  [names.SNAPSHOT_NAME, "snapshot"],
  [names.FOLDED_NAME, "folded"],
  [names.PROPERTIES_NAME, "properties"],
  [names.JSON_NAME, "json"],
  [names.MARKUP_NAME, "markup"],
  [names.MARKDOWN_NAME, "markdown"],
] as const;

export type FileKind = Table | { readonly name: (typeof BY_NAME)[number][1] | "code" | "text" };

/** How much of a file's start shows its kind, in UTF-16 units. */
export const HEAD_LENGTH: number = 1 << 16;

/** The first of those that fit equally well wins. */
const DELIMITERS = ["\t", ";", ",", "|", "\x1f", "\x01"];
const HUNK_START = /^--- .*\r?\n\+\+\+ .*\r?\n@@ /m;

/** What a file is, by its name or else by its first lines. */
export function kindOf(file: string, head: string, givenDelimiter?: string): FileKind {
  const text = head.slice(0, HEAD_LENGTH);
  const name = BY_NAME.find(([pattern]) => pattern.test(file))?.[1];
  if (name) return { name };
  if (names.TSV_NAME.test(file)) {
    const table = tableIn(text, givenDelimiter, { isCertain: true });
    return table?.delimiter === "\t" ? table : { name: "table", delimiter: "\t" };
  }
  if (names.CSV_NAME.test(file)) {
    return tableIn(text, givenDelimiter, { isCertain: true }) ?? { name: "table", delimiter: givenDelimiter ?? "," };
  }
  if (names.isSourceCode(file, text)) return { name: "code" };
  if (HUNK_START.test(text)) return { name: "patch" };
  if (looksLikeJson(text)) return { name: "json" };
  return tableIn(text, givenDelimiter, { isCertain: false }) ?? { name: "text" };
}

/** The table whose delimiter fits best. Unless it `isCertain` that there is one, most rows must be regular. */
function tableIn(text: string, given: string | undefined, { isCertain }: { isCertain: boolean }): Table | undefined {
  const lines = new Block(text, 1);
  const fits = (given === undefined ? DELIMITERS : [given, ...DELIMITERS])
    .filter((each) => text.includes(each) && (isCertain || each === given || isSeparator(text, each)))
    .map((delimiter) => ({ delimiter, share: regularShare(rowsOf(lines, delimiter), delimiter) }))
    .sort((a, b) => b.share - a.share);
  const regular = fits.filter(({ share }) => share > 1 / 2).map(({ delimiter }) => delimiter);
  const [best] = fits;
  if (!best || (!isCertain && regular.length === 0)) return undefined;
  const refutesGiven = given !== undefined && regular.length > 0 && !regular.includes(given);
  return { name: "table", delimiter: best.delimiter, refutesGiven };
}

function looksLikeJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  const outsideStrings = text.replace(/"(?:[^"\\\n]|\\.)*"?|true|false|null/g, "");
  // The text may be cut inside a word.
  return /^[\s\d{}[\]:,.eE+-]*[a-z\\]{0,4}$/.test(outsideStrings);
}

/** In sentences, a space follows most commas. Bars are as often Markdown or a shell's pipe. */
function isSeparator(text: string, delimiter: string): boolean {
  if (delimiter < " ") return true;
  const [, ...followers] = text.split(delimiter);
  return delimiter !== "|" && followers.filter((each) => /^(?: [^"]|["”’] )/.test(each)).length * 2 < followers.length;
}

interface Row {
  readonly firstLine: string;
  delimiters: number;
}

function rowsOf(lines: Block, delimiter: string): Row[] {
  const csv = new Csv(delimiter);
  const rows: Row[] = [];
  let inQuotes = false;
  for (let index = 0; index < lines.count; index++) {
    const line = lines.line(index);
    if (!inQuotes && line === "") continue;
    if (!inQuotes) rows.push({ firstLine: line, delimiters: 0 });
    const scanned = csv.shape(line, inQuotes);
    rows.at(-1)!.delimiters += scanned.shape.split(",").length - 1;
    inQuotes = scanned.inQuotes;
  }
  return rows;
}

/**
 * The share of the rows that have the commonest number of cells, or 0 if they are no table. A title above the header
 * or a short row lowers it a little. In indented text, tabs stand before the words and seldom between them.
 */
function regularShare(rows: readonly Row[], delimiter: string): number {
  const byCount = new Map<number, Row[]>();
  for (const row of rows) {
    if (row.delimiters === 0) continue;
    if (!byCount.has(row.delimiters)) byCount.set(row.delimiters, []);
    byCount.get(row.delimiters)!.push(row);
  }
  const [regular = []] = [...byCount.values()].sort((a, b) => b.length - a.length);
  if (regular.length < 2) return 0;
  const isFilled = ({ firstLine }: Row): boolean =>
    firstLine.split(delimiter).filter((cell) => cell.trim() !== "").length > 1;
  const hasHeader = isFilled(rows[0]!) && rows[0]!.delimiters >= regular[0]!.delimiters;
  if (!hasHeader && regular.filter(isFilled).length * 2 < regular.length) return 0;
  // Some programs leave out the empty cells at the end of a row.
  const short = hasHeader ? rows.filter((row) => row.delimiters !== regular[0]!.delimiters && isFilled(row)) : [];
  return (regular.length + short.length / 2) / rows.length;
}
