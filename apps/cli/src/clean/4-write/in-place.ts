import { statSync } from "node:fs";
import { encodingNamed } from "@selvage/encodings";
import { Failure } from "../../failure";
import { allowSignals, replaceFile } from "../../output/replace-file";
import { note } from "../../output/stderr";
import { Pass, type Task } from "../pass";

/** Comes before the file is opened, which for a named pipe would wait. */
export async function beforeRewrite(file: string): Promise<void> {
  if (!statSync(file).isFile()) throw new Failure("is not a regular file", "name only files with --write");
  await allowSignals();
}

/** Rewrites a file if cleaning changes it, and says whether it did. */
export async function rewrite(task: Task): Promise<boolean> {
  const { source } = task;
  const pass = new Pass(task);
  const chunks = pass.bytes();
  // Nothing is written before the first change, so a file with none needs no room on the disk and no permission.
  let unchanged = 0;
  let next = await chunks.next();
  for (; !next.done && !pass.changes; next = await chunks.next()) unchanged += next.value.length;
  if (!pass.changes) return false;

  let loss: string | undefined;
  await replaceFile(source.file, source.stats, async (write) => {
    for (const old of source.scan()) {
      if (unchanged <= 0) break;
      await write(old.subarray(0, unchanged));
      unchanged -= old.length;
    }
    for (; !next.done; next = await chunks.next()) await write(next.value);
    if (!task.job.encodingBy) loss = lossOfEncoding(pass);
    // Windows cannot replace a file that is open.
    source.close();
    return true;
  });
  if (loss) note(`${source.file}: ${loss}; --to same keeps a file's encoding and BOM`);
  if (source.stats.nlink > 1) note(`${source.file}: rewritten, but its other hard links keep the old text`);
  return true;
}

/** Excel and Windows PowerShell misread a file that has lost its BOM, and the user may have asked only for a trim. */
function lossOfEncoding({ reader, target }: Pass): string | undefined {
  const { encoding, source } = reader.sniffed!;
  const readsTheSame = encoding === target.encoding || (encodingNamed(encoding).asciiCompatible && reader.isAscii);
  if (!readsTheSame) return `changed from ${encoding} to ${target.encoding}`;
  return source === "bom" && !target.bom ? "its BOM was removed" : undefined;
}
