// The reasons to think that a file is not in the encoding that it was read in.

import { encodingNamed } from "@selvage/encodings";
import { Failure } from "../../failure";
import type { Source } from "../../input/source";
import { SAME } from "../format";
import type { Job } from "../job";
import { isInTargetAlready } from "./converted";
import { otherEncoding } from "./other-encoding";
import { refusal } from "./refusal";

export function onlyGuessed(guess: string, { format: { encoding: to }, force }: Job): Failure {
  // --force may have been passed for another reason, and has turned off the search for parts in UTF-8.
  const caution = force ? "run it once without --force to see whether a part is UTF-8, then " : "";
  // After an earlier run the file is in the target, which a guess from a few words may miss.
  const mayBeDone = to !== guess && to !== SAME && encodingNamed(to).family !== "unicode";
  const otherwise = mayBeDone ? `, or --from ${to} if it is converted already` : "";
  return refusal(`${guess} is only a guess`, `${caution}pass --from ${guess} to confirm it${otherwise}`);
}

export function wrongFrom(from: string, likely: string): Failure {
  const state = likely === "utf-8" ? "is valid UTF-8" : `looks like ${likely}`;
  return new Failure(`not rewritten, since it ${state} and --from ${from} would garble it`, "leave out --from");
}

export async function convertedAlready(source: Source, job: Job): Promise<Failure | undefined> {
  const to = job.format.encoding;
  if (!source.head || !(await isInTargetAlready(source, job.reading.encoding, to))) return undefined;
  return refusal(
    `it seems to be in ${to} already`,
    `pass --from ${to} to keep it so, or redirect the output to another file and check that`,
  );
}

export async function inOtherEncoding(
  source: Source,
  { reading: { encoding: from } }: Job,
): Promise<Failure | undefined> {
  const likely = from && (await otherEncoding(source, from));
  if (!likely) return undefined;
  return refusal(
    `it looks like ${likely} and not ${from}`,
    `pass --from ${likely}, or --from ${from} if that is right`,
  );
}
