import { statSync } from "node:fs";
import { encodingNamed } from "@selvage/encodings";
import { Failure } from "../failure";
import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { allowSignals, replaceFile } from "../output/replace-file";
import { note } from "../output/stderr";
import { wouldChange } from "./check";
import { Conversion } from "./conversion";
import { SAME } from "./format";
import type { Job } from "./job";
import { isInTargetAlready } from "./safety/converted";
import { refuseNul } from "./safety/nul";
import { otherEncoding } from "./safety/other-encoding";
import { StructureWatch } from "./safety/structure";
import type { Watcher } from "./text/cleaner";

/** How a file came into the run. */
export interface Company {
  /** False for a file that a folder or a pattern led to. */
  readonly isNamed: boolean;
  readonly isAlone: boolean;
}

/** Rewrites a file if cleaning changes it, and says whether it did. */
export async function rewrite(source: Source, job: Job, { isNamed, isAlone }: Company): Promise<boolean> {
  try {
    return await rewriteIfSafe(source, job, isNamed);
  } catch (error) {
    if (isAlone || !(error instanceof Failure) || !error.isForOneFile) throw error;
    throw new Failure(error.problem, `in a run on this file alone, ${error.advice}`);
  }
}

async function rewriteIfSafe(source: Source, job: Job, isNamed: boolean): Promise<boolean> {
  const { file } = source;
  // Before the file is opened, which for a named pipe would wait.
  if (!statSync(file).isFile()) throw new Failure("is not a regular file", "name only files with --write");
  await allowSignals();

  let doubt: Failure | undefined;
  const onDoubt = (likely: string): void => {
    doubt = wrongFrom(job.reading.encoding!, likely);
  };
  const refuseGuess = (guess: string): never => {
    throw onlyGuessed(guess, job.format.encoding);
  };
  // With --to same, a guess does no harm to a file that stays as it is, as in a commit hook.
  const onGuess = (guess: string): void => {
    if (job.format.encoding !== SAME) refuseGuess(guess);
    doubt ??= onlyGuessed(guess, SAME);
  };
  const careful = (onGuess: (guess: string) => void): Job => ({
    ...job,
    reading: { ...job.reading, onGuess, onDoubt },
  });
  // A look ahead to the first change, so that a file with none needs no room on the disk and no permission to write.
  const changes = await wouldChange(source, careful(onGuess), { stopsEarly: true }).catch(async (error) => {
    // Other errors would come with advice that makes a wrong reading permanent.
    throw doubt ?? (await convertedFailure(source, job)) ?? error;
  });
  if (!changes) return false;
  const refusal = doubt ?? (await convertedFailure(source, job));
  if (refusal) throw refusal;
  if (!isNamed) await refuseOtherEncoding(source, job);

  await replaceFile(file, source.stats, cleaned(source, careful(refuseGuess)));
  if (source.stats.nlink > 1) note(`${file}: rewritten, but its other hard links keep the old text`);
  return true;
}

function onlyGuessed(guess: string, to: string): Failure {
  // After an earlier run the file is in the target, which a guess from a few words may miss.
  const mayBeDone = to !== guess && to !== SAME && encodingNamed(to).family !== "unicode";
  const otherwise = mayBeDone ? `, or --from ${to} if it is converted already` : "";
  return new Failure(
    `not rewritten, since ${guess} is only a guess`,
    `pass --from ${guess} to confirm it${otherwise}`,
    { isForOneFile: true },
  );
}

function wrongFrom(from: string, likely: string): Failure {
  const state = likely === "utf-8" ? "is valid UTF-8" : `looks like ${likely}`;
  return new Failure(`not rewritten, since it ${state} and --from ${from} would garble it`, "leave out --from");
}

async function convertedFailure(source: Source, job: Job): Promise<Failure | undefined> {
  const to = job.format.encoding;
  if (!(await isInTargetAlready(source, job.reading.encoding, to))) return undefined;
  return new Failure(
    `not rewritten, since it seems to be in ${to} already`,
    `pass --from ${to} to keep it so, or redirect the output to another file and check that`,
    { isForOneFile: true },
  );
}

async function refuseOtherEncoding(source: Source, { reading: { encoding: from } }: Job): Promise<void> {
  const likely = from && (await otherEncoding(source, from));
  if (!likely) return;
  throw new Failure(
    `not rewritten, since it looks like ${likely} and not ${from}`,
    `pass --from ${likely}, or --from ${from} if that is right`,
    { isForOneFile: true },
  );
}

async function* cleaned(source: Source, job: Job): AsyncGenerator<Uint8Array> {
  const reader = new TextReader(source, job.reading);
  yield* new Conversion(job).convert(reader, { watcher: job.force ? undefined : guard(source.file, job) });
  // Windows cannot replace a file that is open.
  source.close();
}

function guard(file: string, job: Job): Watcher {
  const structure = new StructureWatch(file, job.edits.delimiter, (problem, advice) => {
    throw new Failure(`not rewritten, since ${problem}`, advice, { isForOneFile: true });
  });
  return {
    block(block): void {
      refuseNul(block);
      structure.block(block);
    },
    line: structure.line,
  };
}
