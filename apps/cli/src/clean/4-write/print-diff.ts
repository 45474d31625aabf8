import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { STDIN } from "../../input/source";
import { escapeContent } from "../../output/escape";
import type { Output } from "../../output/output";
import { note } from "../../output/stderr";
import { printAll } from "../../output/stdout";
import type { Editor } from "../2-edit/editor";
import { Pass, type Task } from "../pass";
import { Patch } from "./patch";

/** In UTF-16 units. Comparing two pieces takes the square of the number of lines that differ. */
const PIECE = 256;

/** Prints what cleaning would change in a file, and says whether its bytes would change. */
export async function printDiff(task: Task, output: Output): Promise<boolean> {
  const { source } = task;
  // A first pass, so that no part of a change that is refused gets into the diff. A pipe can be read only once.
  if (source.head && !(await new Pass(task).wouldChange())) return false;
  const pass = new Pass(task);
  const { reader } = pass;
  const patch = new Patch(pathInPatch(source.file));
  const show = (): Promise<void> =>
    printAll(output.isTerminal ? patch.take().map(escapeContent) : patch.take(), output.write);

  let hasStarted = false;
  const chunks = pass.bytes((editor, text, isLast) => {
    // A BOM is part of the first line.
    if (!hasStarted) patch.write(bomIf(reader.sniffed?.source === "bom"), bomIf(pass.target.bom), false);
    hasStarted = true;
    return editInPieces(editor, text, isLast, patch);
  });
  for await (const _ of chunks) await show();
  patch.end();
  await show();
  if (!pass.changes) return false;

  const from = reader.sniffed!.encoding;
  const to = pass.target.encoding;
  const warn = (problem: string): void =>
    note(`${source.name}: ${problem}; use --write for this file, and not git apply`);
  if (from !== to) warn(`the diff cannot show the change from ${from} to ${to}`);
  else if (from !== "utf-8") warn(`the diff shows its ${from} as UTF-8`);
  else if (source.form === "other") warn("the diff cannot show the bytes that are not UTF-8");
  return true;
}

function editInPieces(editor: Editor, text: string, isLast: boolean, patch: Patch): string {
  let result = "";
  for (let start = 0; start < text.length; ) {
    const before = text.slice(start, text.indexOf("\n", start + PIECE) + 1 || undefined);
    const after = editor.write(before, false);
    patch.write(before, after, !editor.isHolding);
    result += after;
    start += before.length;
  }
  const rest = isLast ? editor.write("", true) : "";
  patch.write("", rest, false);
  return result + rest;
}

function bomIf(hasBom: boolean): string {
  return hasBom ? "\ufeff" : "";
}

/** git takes neither "./" nor an absolute path, and does not go through a symbolic link. */
function pathInPatch(file: string): string {
  if (file === STDIN) return file;
  try {
    return relative(realpathSync.native("."), realpathSync.native(file)).replaceAll(sep, "/");
  } catch {
    // A pipe such as /dev/fd/63 has no real path.
    return file;
  }
}
