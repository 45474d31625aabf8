import type { Command, Given } from "../arguments/command";
import { comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { Exit } from "../exit";
import { Failure } from "../failure";
import { chooseFiles, fileOptions } from "../files/selection";
import { STDIN } from "../input/bytes";
import { withOutput } from "../output/output";
import { note } from "../output/stderr";
import { chooseEdits, editOptions, tableOptions } from "./edits";
import { chooseFormat, formatOptions } from "./format";
import type { Job } from "./job";
import { Jobs } from "./jobs";
import { eachChange } from "./modes/each-change";
import { printCleaned } from "./modes/plain";

export const clean: Command = {
  name: "clean",
  operands: "[file or folder...]",
  summary: "Write text as UTF-8 without a BOM, and tidy its lines if asked.",
  groups: {
    "On each line, in this order": editOptions,
    Tables: tableOptions,
    "Comparing prefixes and suffixes": comparingOptions,
    Files: fileOptions,
    Input: { ...readingOptions, force: { help: "read in one encoding, and skip the checks of --write" } },
    Output: {
      ...formatOptions,
      editorconfig: { help: "tidy each file as its .editorconfig says" },
      output: { value: "FILE", help: "write to FILE in place of standard output" },
      check: { help: "only list the files that would change" },
      diff: { help: "only show what would change, as a unified diff" },
      write: { help: "rewrite the files in place" },
    },
  },
  examples: [
    "selvage clean --trim --strip-prefix http:// --ignore-case links.txt",
    "selvage clean --from windows-1252 --eol lf --write customers.csv",
    'selvage clean --trim --delimiter "," --bom data.csv --output excel.csv',
    "selvage clean --trim-end --final-newline --diff .",
    "selvage clean --editorconfig --write .",
  ],
  exits: "0 for success, 1 if --check or --diff finds a change, 2 for errors.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const mode = given.oneOf(["write", "check", "diff"]);
  given.oneOf(["write", "output"]);
  if (given.value("output") === "") throw new Failure("--output has an empty name", "name a file");
  if (mode === "write" && (given.operands.length === 0 || given.operands.includes(STDIN))) {
    throw new Failure("--write cannot rewrite standard input", "name the files, or leave out --write");
  }
  const job: Job = {
    reading: chooseReading(given),
    format: chooseFormat(given),
    edits: await chooseEdits(given),
    force: given.has("force"),
  };
  const jobs = new Jobs(job, { applies: given.has("editorconfig"), refrains: mode !== undefined && !job.force });
  const files = chooseFiles(given, given.operands);

  let anyChange = false;
  const onChange = (): void => {
    anyChange = true;
  };
  const succeeded = await withOutput(given.value("output"), (output) =>
    mode ? eachChange(mode, files, jobs, output, onChange) : printCleaned(files, jobs, output),
  );
  if (jobs.lacksEditorConfig) note("no input has an .editorconfig: write one, or name the steps, such as --trim-end");
  if (!succeeded) return Exit.error;
  return anyChange && mode !== "write" ? Exit.wouldChange : Exit.success;
}
