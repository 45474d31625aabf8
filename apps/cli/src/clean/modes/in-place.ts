import { statSync } from "node:fs";
import { Failure } from "../../failure";
import { allowSignals, replaceFile } from "../../output/replace-file";
import { note } from "../../output/stderr";
import { Review, type Task } from "../review";

/** Comes before the file is opened, which for a named pipe would wait. */
export async function beforeRewrite(file: string): Promise<void> {
  if (!statSync(file).isFile()) throw new Failure("is not a regular file", "name only files with --write");
  await allowSignals();
}

/** Rewrites a file if cleaning changes it, and says whether it did. */
export async function rewrite(task: Task): Promise<boolean> {
  const { source } = task;
  // A look ahead to the first change, so that a file with none needs no room on the disk and no permission to write.
  if (!(await new Review(task).wouldChange({ stopsEarly: true }))) return false;
  await replaceFile(source.file, source.stats, async (write) => {
    for await (const bytes of new Review(task).bytes()) await write(bytes);
    // Windows cannot replace a file that is open.
    source.close();
    return true;
  });
  if (source.stats.nlink > 1) note(`${source.file}: rewritten, but its other hard links keep the old text`);
  return true;
}
