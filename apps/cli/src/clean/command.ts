import type { Command, Given } from "../arguments/command";
import { comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { eachFile } from "../each-file";
import { Exit } from "../exit";
import { Failure } from "../failure";
import { displayName, STDIN } from "../input/bytes";
import { TextReader } from "../input/text-reader";
import { escapeContent, escapeControls } from "../output/escape";
import { print, toTerminal } from "../output/stdout";
import { Conversion, chooseFormat, formatOptions, type Job } from "./conversion";
import { chooseEdit, editOptions } from "./edits";
import { rewrite, wouldChange } from "./in-place";

export const clean: Command = {
  name: "clean",
  operands: "[file...]",
  summary: "Write text as UTF-8 without a BOM, and tidy its lines if asked.",
  groups: {
    "On each line, in this order": editOptions,
    "Comparing prefixes and suffixes": comparingOptions,
    Input: readingOptions,
    Output: {
      ...formatOptions,
      write: { help: "rewrite the files in place" },
      check: { help: "only list the files that would change" },
    },
  },
  examples: [
    "selvage clean --trim --strip-prefix http:// --ignore-case links.txt",
    "selvage clean --from windows-1252 --eol lf --write customers.csv",
    "selvage clean --to utf-8 --bom --eol crlf data.csv > for-excel.csv",
    "selvage clean --trim-end --check *.md",
  ],
  exits: "0 for success, 1 if --check lists a file, 2 for an error.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const files = given.operands;
  const mode = given.oneOf(["write", "check"]);
  if (mode === "write" && (files.length === 0 || files.includes(STDIN))) {
    throw new Failure("--write cannot rewrite standard input", "name the files, or leave out --write");
  }
  const job: Job = { reading: chooseReading(given), format: chooseFormat(given), edit: await chooseEdit(given) };
  if (mode === "check") return check(files, job);
  const succeeded = await (mode === "write" ? eachFile(files, (file) => rewrite(file, job)) : printCleaned(files, job));
  return succeeded ? Exit.success : Exit.error;
}

function printCleaned(files: readonly string[], job: Job): Promise<boolean> {
  // One for all of the files, so that the output has one encoding and at most one BOM.
  const conversion = new Conversion(job, toTerminal ? escapeContent : undefined);
  return eachFile(files, async (file) => {
    for await (const bytes of conversion.convert(new TextReader(file, job.reading))) await print(bytes);
  });
}

async function check(files: readonly string[], job: Job): Promise<Exit> {
  let anyWouldChange = false;
  const succeeded = await eachFile(files, async (file) => {
    if (!(await wouldChange(file, job))) return;
    anyWouldChange = true;
    await print(`${escapeControls(displayName(file))}\n`);
  });
  if (!succeeded) return Exit.error;
  return anyWouldChange ? Exit.wouldChange : Exit.success;
}
