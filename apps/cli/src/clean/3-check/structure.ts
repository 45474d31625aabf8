// Guards against an edit that would break a table, JSON, markup or source code.

import type { FileKind } from "../1-plan/file-kind";
import type { Job } from "../1-plan/job";
import { Csv } from "../csv";
import { Refusal } from "./refusal";
import { checkCode, checkMarkup, checkStrings, jsonShape, type SyntaxCheck } from "./syntax";

/** Sees each line in order, and objects to one whose edit would break the file. `after` is undefined if it is dropped. */
export type Guard = (before: string, after: string | undefined, line: number) => Refusal | undefined;

export function guardFor(kind: FileKind, { delimiter, removeInvisibles }: Job): Guard | undefined {
  switch (kind.name) {
    case "table":
      // With the right delimiter, the cell editor keeps the structure.
      return kind.delimiter === delimiter ? undefined : guardTable(kind.delimiter);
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

export function wrongDelimiter(kind: FileKind, { delimiter }: Job): Refusal | undefined {
  if (kind.name !== "table" || !kind.refutesGiven) return undefined;
  const advice = `pass --delimiter ${spell(kind.delimiter)}, or --force`;
  return new Refusal(`its cells are not separated by ${spell(delimiter!)}`, advice);
}

function guardSyntax(check: SyntaxCheck): Guard {
  return (before, after, line) => {
    const problem = after === undefined || after === before ? undefined : check(before, after);
    return problem ? new Refusal(`line ${line} ${problem}`, "change that line by hand, or pass --force") : undefined;
  };
}

function guardJson(before: string, after: string | undefined, line: number): Refusal | undefined {
  if (after === before || jsonShape(before) === jsonShape(after ?? "")) return undefined;
  return new Refusal(
    `line ${line} would change the keys or the syntax of JSON`,
    "leave out that step, or pass --force",
  );
}

function guardTable(delimiter: string): Guard {
  const csv = new Csv(delimiter);
  let inQuotes = false;
  return (before, after, line) => {
    if (after === before && !before.includes('"')) return undefined;
    const old = csv.shape(before, inQuotes);
    const keepsCells = after === before || old.shape === (after === undefined ? "" : csv.shape(after, inQuotes).shape);
    inQuotes = old.inQuotes;
    if (keepsCells) return undefined;
    return new Refusal(
      `line ${line} would change the rows or columns of a table`,
      `pass --delimiter ${spell(delimiter)} to clean each cell, or --force if it is no table`,
    );
  };
}

/** As it is typed in a shell. PowerShell needs the quotes even for a comma. */
function spell(delimiter: string): string {
  if (delimiter === "\t") return "tab";
  return delimiter < " " ? `$'\\x${delimiter.charCodeAt(0).toString(16).padStart(2, "0")}'` : `"${delimiter}"`;
}
