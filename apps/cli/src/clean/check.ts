import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { binaryFailure, Conversion } from "./conversion";
import { Difference } from "./difference";
import { isPlainAndClean } from "./fast/plain-file";
import type { Job } from "./job";

/**
 * Whether cleaning changes a file's bytes. It reads all of the file, so that an error after the first change shows
 * too, unless `stopsEarly` is set.
 */
export async function wouldChange(source: Source, job: Job, { stopsEarly = false } = {}): Promise<boolean> {
  refuseBinary(source, job);
  if (isPlainAndClean(source, job)) return false;
  const difference = new Difference();
  const reader = new TextReader(source, job.reading);
  for await (const bytes of new Conversion(job).convert(reader, { onBytes: (chunk) => difference.before(chunk) })) {
    difference.after(bytes);
    if (stopsEarly && difference.found) break;
  }
  return difference.end();
}

/** Bytes can be valid in an encoding and still be no text. */
export function refuseBinary(source: Source, job: Job): void {
  if (source.isBinary(job.reading.encoding)) throw binaryFailure();
}
