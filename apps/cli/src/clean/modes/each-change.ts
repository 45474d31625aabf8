import { Failure } from "../../failure";
import { eachFile } from "../../files/each-file";
import type { Selection } from "../../files/selection";
import type { Output } from "../../output/output";
import { note } from "../../output/stderr";
import type { Jobs } from "../jobs";
import { check } from "./check";
import { beforeRewrite, rewrite } from "./in-place";

/** Makes, lists or shows the change to each file, and says whether none failed. */
export async function eachChange(
  mode: "write" | "check" | "diff",
  files: Selection,
  jobs: Jobs,
  output: Output,
  onChange: () => void,
): Promise<boolean> {
  // Loaded late, for the library that compares.
  const act = mode === "diff" ? (await import("../diff/print-diff")).printDiff : mode === "check" ? check : rewrite;
  const isAlone = !files.walks && files.operands.length === 1;
  const counted = mode === "write" ? "changed" : "would change";

  return eachFile(files, { counted, once: true }, async (file, source, isNamed) => {
    output.spare(file);
    if (mode === "write") await beforeRewrite(file);
    try {
      const job = await jobs.toRewrite(source);
      if (isAlone && job && jobs.asked.format.eol !== undefined && job.format.eol === undefined) {
        note(`${file}: .editorconfig sets its line ends, so --eol is left out; pass --force to use it`);
      }
      const changes = job !== undefined && (await act({ source, job, isNamed }, output));
      if (changes) onChange();
      return changes;
    } catch (error) {
      if (isAlone || !(error instanceof Failure) || !error.isForOneFile) throw error;
      throw new Failure(error.problem, `in a run on this file alone, ${error.advice}`);
    }
  });
}
