import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { displayName, STDIN } from "../../input/bytes";
import { escapeContent } from "../../output/escape";
import type { Output } from "../../output/output";
import { note } from "../../output/stderr";
import { printAll } from "../../output/stdout";
import { Review, type Task } from "../review";
import { Patch } from "./patch";

/** Prints what cleaning would change in a file, and says whether its bytes would change. */
export async function printDiff(task: Task, output: Output): Promise<boolean> {
  const { source } = task;
  // A first pass, so that no part of a change that is refused gets into the diff. A pipe can be read only once.
  if (source.head && !(await new Review(task).wouldChange())) return false;
  const review = new Review(task);
  const { reader, conversion } = review;
  const patch = new Patch(() => pathInPatch(source.file));
  const show = (): Promise<void> =>
    printAll(output.isTerminal ? patch.take().map(escapeContent) : patch.take(), output.write);
  let hasStarted = false;

  const converted = review.bytes((before, after, state) => {
    // A BOM is part of the first line.
    if (!hasStarted) patch.write(bomIf(reader.sniffed?.source === "bom"), bomIf(conversion.target(reader).bom));
    hasStarted = true;
    patch.write(before, after, state);
  });
  for await (const _ of converted) await show();
  patch.end();
  await show();
  if (!review.changes) return false;

  const from = reader.sniffed!.encoding;
  const to = conversion.target(reader).encoding;
  const warn = (problem: string): void =>
    note(`${displayName(source.file)}: ${problem}; use --write for this file, and not git apply`);
  if (from !== to) warn(`the diff cannot show the change from ${from} to ${to}`);
  else if (from !== "utf-8") warn(`the diff shows its ${from} as UTF-8`);
  else if (!reader.isValidUtf8) warn("the diff cannot show the bytes that are not UTF-8");
  return true;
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
