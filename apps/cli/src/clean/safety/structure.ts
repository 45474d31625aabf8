import type { Edits } from "../edits";
import { checkCode, checkMarkup, checkStrings, type SyntaxCheck } from "./code";
import type { FileKind, Table } from "./file-kind";
import { refusal } from "./refusal";
import { jsonShape, tableShape } from "./shapes";

/** Sees each line in order, and throws at one whose edit would break the file. `after` is undefined if it is dropped. */
export type Guard = (before: string, after: string | undefined, line: number) => void;

/** Guards the structure of a table or JSON, or the syntax of markup or code. Other files need no guard. */
export function guardFor(kind: FileKind, { delimiter, removeInvisibles }: Edits): Guard | undefined {
  switch (kind.name) {
    case "table":
      // With the right delimiter, the cell editor keeps the structure.
      return kind.delimiter === delimiter ? undefined : guardTable(kind, delimiter);
    case "json":
      return guardJson;
    case "markup":
      return guardSyntax(checkMarkup);
    case "code":
      return guardSyntax(
        (before, after) => checkCode(before, after) ?? (removeInvisibles && checkStrings(before, removeInvisibles)),
      );
    default:
      return undefined;
  }
}

function guardSyntax(check: SyntaxCheck): Guard {
  return (before, after, line) => {
    const problem = after === undefined || after === before ? undefined : check(before, after);
    if (problem) throw refusal(`line ${line} ${problem}`, "change that line by hand, or pass --force");
  };
}

function guardJson(before: string, after: string | undefined, line: number): void {
  if (after === before || jsonShape(before) === jsonShape(after ?? "")) return;
  throw refusal(`line ${line} would change the keys or the syntax of JSON`, "leave out that step, or pass --force");
}

function guardTable({ delimiter, refutesGiven }: Table, given: string | undefined): Guard {
  const option = `--delimiter ${spell(delimiter)}`;
  if (refutesGiven) throw refusal(`its cells are not separated by ${spell(given!)}`, `pass ${option}, or --force`);
  let inQuotes = false;
  return (before, after, line) => {
    if (after === before && !before.includes('"')) return;
    const wasInQuotes = inQuotes;
    const scanned = tableShape(before, delimiter, wasInQuotes);
    inQuotes = scanned.inQuotes;
    const keepsCells =
      after === undefined
        ? scanned.shape === "" && !wasInQuotes
        : after === before || scanned.shape === tableShape(after, delimiter, wasInQuotes).shape;
    if (keepsCells) return;
    throw refusal(
      `line ${line} would change the rows or columns of a table`,
      `pass ${option} to clean each cell, or --force if it is no table`,
    );
  };
}

/** As it is typed in a shell. PowerShell needs the quotes even for a comma. */
function spell(delimiter: string): string {
  if (delimiter === "\t") return "tab";
  return delimiter < " " ? `$'\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}'` : `"${delimiter}"`;
}
