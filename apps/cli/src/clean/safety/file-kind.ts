import { Block } from "../../input/lines";
import { tableShape } from "./shapes";

/** JSON, or a table with its delimiter. */
export type FileKind = "json" | { readonly delimiter: string };

const JSON_NAME = /\.(?:json[cl]?|ndjson|geojson|ipynb|har|webmanifest)$/i;
const TSV_NAME = /\.(?:tsv|tab)$/i;
const CSV_NAME = /\.[cp]sv$/i;
/** Their lines can have tabs or commas by the same count, and are no rows. */
const SOURCE_NAME =
  /(?:\.(?:[chs]|asm|cc|cpp|cs|css|go|hpp|java|[cm]?[jt]sx?|mk|php|py|rb|rs|sh)|(?:^|[\\/])(?:gnu)?makefile)$/i;

/** The first of those that fit equally well wins. */
const DELIMITERS = ["\t", ";", ",", "|", "\x1f", "\x01"];
/** How much of the start is judged, in UTF-16 units. */
const PROBE = 1 << 16;

/** What kind of structure a file has, by its name or else by its first lines. Undefined for any other text. */
export function kindOf(file: string, head: string, givenDelimiter?: string): FileKind | undefined {
  if (JSON_NAME.test(file)) return "json";
  if (TSV_NAME.test(file)) return { delimiter: "\t" };
  if (SOURCE_NAME.test(file)) return undefined;
  const text = head.slice(0, PROBE);
  const isCsv = CSV_NAME.test(file);
  if (!isCsv && looksLikeJson(text)) return "json";

  const candidates = givenDelimiter === undefined ? DELIMITERS : [givenDelimiter, ...DELIMITERS];
  const lines = new Block(text, 1);
  const [best] = candidates
    .filter(
      (delimiter) =>
        text.includes(delimiter) && (isCsv || delimiter === givenDelimiter || isSeparator(text, delimiter)),
    )
    .map((delimiter) => ({ delimiter, share: regularShare(rowsOf(lines, delimiter), delimiter) }))
    .sort((a, b) => b.share - a.share);
  if (best && (isCsv || best.share > 1 / 2)) return { delimiter: best.delimiter };
  return isCsv ? { delimiter: givenDelimiter ?? "," } : undefined;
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
  const rows: Row[] = [];
  let inQuotes = false;
  for (let index = 0; index < lines.count; index++) {
    const line = lines.line(index);
    if (!inQuotes && line === "") continue;
    if (!inQuotes) rows.push({ firstLine: line, delimiters: 0 });
    const scanned = tableShape(line, delimiter, inQuotes);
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
