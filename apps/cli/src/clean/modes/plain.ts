import { eachFile } from "../../files/each-file";
import type { Selection } from "../../files/selection";
import { TextReader } from "../../input/text-reader";
import { escapeContent } from "../../output/escape";
import type { Output } from "../../output/output";
import { Conversion } from "../conversion";
import type { Jobs } from "../jobs";

/** Prints the cleaned text of the files, and says whether none failed. */
export function printCleaned(files: Selection, jobs: Jobs, output: Output): Promise<boolean> {
  // One for all of the files, so that the output has one encoding and at most one BOM.
  let conversion: Conversion | undefined;
  return eachFile(files, {}, async (file, source): Promise<undefined> => {
    output.spare(file);
    const job = await jobs.toPrint(source);
    conversion ??= new Conversion(job, output.isTerminal ? escapeContent : undefined);
    for await (const bytes of conversion.convert(new TextReader(source, job.reading), job)) await output.write(bytes);
  });
}
