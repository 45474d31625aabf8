import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { displayName, STDIN } from "../../input/bytes";
import type { Source } from "../../input/source";
import { TextReader } from "../../input/text-reader";
import { escapeContent } from "../../output/escape";
import { note } from "../../output/stderr";
import { printAll, toTerminal } from "../../output/stdout";
import { refuseBinary } from "../check";
import { Conversion } from "../conversion";
import { Difference } from "../difference";
import { isPlainAndClean } from "../fast/plain-file";
import type { Job } from "../job";
import { StructureWatch } from "../safety/structure";
import { Patch } from "./patch";

/** Prints what cleaning would change in a file, and says whether its bytes would change. */
export async function printDiff(source: Source, job: Job): Promise<boolean> {
  refuseBinary(source, job);
  if (isPlainAndClean(source, job)) return false;
  const say = (problem: string, advice: string): void => note(`${displayName(source.file)}: ${problem}; ${advice}`);
  const reader = new TextReader(source, job.reading);
  const conversion = new Conversion(job);
  const difference = new Difference();
  const patch = new Patch(() => pathInPatch(source.file));
  let hasStarted = false;

  const converted = conversion.convert(reader, {
    watcher: job.force ? undefined : new StructureWatch(source.file, job.edits.delimiter, say),
    onBytes: (bytes) => difference.before(bytes),
    onText(before, after, state): void {
      // A BOM is part of the first line.
      if (!hasStarted) patch.write(bomIf(reader.sniffed?.source === "bom"), bomIf(conversion.target(reader).bom));
      hasStarted = true;
      patch.write(before, after, state);
    },
  });
  for await (const bytes of converted) {
    difference.after(bytes);
    await show(patch.take());
  }
  patch.end();
  await show(patch.take());
  if (!difference.end()) return false;

  const from = reader.sniffed!.encoding;
  const to = conversion.target(reader).encoding;
  const advice = "use --write for this file, and not git apply";
  if (from !== to) say(`the diff cannot show the change from ${from} to ${to}`, advice);
  else if (from !== "utf-8") say(`the diff shows its ${from} as UTF-8`, advice);
  else if (!reader.isValidUtf8) say("the diff cannot show the bytes that are not UTF-8", advice);
  return true;
}

function bomIf(hasBom: boolean): string {
  return hasBom ? "\ufeff" : "";
}

function show(lines: string[]): Promise<void> {
  return printAll(toTerminal ? lines.map(escapeContent) : lines);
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
