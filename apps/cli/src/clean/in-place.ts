import { statSync } from "node:fs";
import { preamble } from "selvage";
import { Failure } from "../failure";
import { TextReader } from "../input/text-reader";
import { replaceFile } from "../output/replace-file";
import { note } from "../output/stderr";
import { Conversion, type Job } from "./conversion";
import { Difference } from "./difference";
import { textOnly } from "./text-only";

/** Whether cleaning changes a file's bytes. Reads all of it, so that an error after the first change shows too. */
export async function wouldChange(file: string, job: Job): Promise<boolean> {
  const difference = new Difference();
  for await (const bytes of cleaned(file, job, difference)) difference.take(bytes);
  return difference.end();
}

export async function rewrite(file: string, job: Job): Promise<void> {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Failure("is not a regular file", "name only files with --write");
  const careful: Job = { ...job, reading: { ...job.reading, onGuess: refuseGuess } };

  // A look ahead to the first change, so that a file with none needs no room on the disk and no leave to write.
  const difference = new Difference();
  for await (const bytes of cleaned(file, careful, difference)) {
    difference.take(bytes);
    if (difference.found) break;
  }
  if (!difference.end()) return;

  await replaceFile(file, cleaned(file, careful));
  if (stats.nlink > 1) note(`${file}: rewritten, but its other hard links keep the old text`);
}

function refuseGuess(encoding: string): never {
  throw new Failure(`not rewritten, since ${encoding} is only a guess`, `pass --from ${encoding} to confirm it`);
}

async function* cleaned(file: string, job: Job, difference?: Difference): AsyncGenerator<Uint8Array> {
  const reader = new TextReader(file, job.reading);
  const chunks = reader.chunks();
  yield* new Conversion(job).convert(reader, textOnly(reader, difference?.watch(chunks) ?? chunks));

  // Running the same conversion twice, or on a folder of mixed files, would garble what is already UTF-8.
  const { encoding, source } = reader.sniffed!;
  if (!difference && source === "given" && reader.looksLike === "utf-8" && preamble(encoding).length === 0) {
    throw new Failure(
      `not rewritten, since it is valid UTF-8 and --from ${encoding} would garble it`,
      "leave out --from, or redirect the output",
    );
  }
}
