import type { Command, Given } from "../arguments/command";
import { comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { Exit } from "../exit";
import { Failure } from "../failure";
import { eachFile } from "../files/each-file";
import { chooseFiles, fileOptions, type Selection } from "../files/selection";
import { displayName, STDIN } from "../input/bytes";
import type { Source } from "../input/source";
import { TextReader } from "../input/text-reader";
import { escapeContent, escapeControls } from "../output/escape";
import { print, toTerminal } from "../output/stdout";
import { wouldChange } from "./check";
import { Conversion } from "./conversion";
import { chooseEdits, editOptions, tableOptions } from "./edits";
import { chooseFormat, formatOptions } from "./format";
import { rewrite } from "./in-place";
import type { Job } from "./job";

export const clean: Command = {
  name: "clean",
  operands: "[file or folder...]",
  summary: "Write text as UTF-8 without a BOM, and tidy its lines if asked.",
  groups: {
    "On each line, in this order": editOptions,
    Tables: tableOptions,
    "Comparing prefixes and suffixes": comparingOptions,
    Files: fileOptions,
    Input: readingOptions,
    Output: {
      ...formatOptions,
      check: { help: "only list the files that would change" },
      diff: { help: "only show what would change, as a unified diff" },
      write: { help: "rewrite the files in place" },
      force: { help: "skip the safety checks, and read a file in one encoding" },
    },
  },
  examples: [
    "selvage clean --trim --strip-prefix http:// --ignore-case links.txt",
    "selvage clean --from windows-1252 --eol lf --write customers.csv",
    "selvage clean --trim --delimiter , --bom data.csv > for-excel.csv",
    "selvage clean --trim-end --final-newline --diff .",
  ],
  exits: "0 for success, 1 if --check or --diff finds a change, 2 for errors.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const mode = given.oneOf(["write", "check", "diff"]);
  if (mode === "write" && (given.operands.length === 0 || given.operands.includes(STDIN))) {
    throw new Failure("--write cannot rewrite standard input", "name the files, or leave out --write");
  }
  const job: Job = {
    reading: { ...chooseReading(given), trustsEncoding: given.has("force") },
    format: chooseFormat(given),
    edits: await chooseEdits(given),
    force: given.has("force"),
  };
  const files = chooseFiles(given, given.operands);
  if (mode === "check") return preview(files, (source) => listIfChanged(source, job));
  if (mode === "diff") {
    // Loaded late, for the library that compares.
    const { printDiff } = await import("./diff/print-diff");
    return preview(files, (source) => printDiff(source, job));
  }
  const isAlone = !files.walks && files.operands.length === 1;
  const succeeded = await (mode === "write"
    ? eachFile(files, { counted: "changed", once: true }, (_, source, isNamed) =>
        rewrite(source, job, { isNamed, isAlone }),
      )
    : printCleaned(files, job));
  return succeeded ? Exit.success : Exit.error;
}

function printCleaned(files: Selection, job: Job): Promise<boolean> {
  // One for all of the files, so that the output has one encoding and at most one BOM.
  const conversion = new Conversion(job, toTerminal ? escapeContent : undefined);
  return eachFile(files, {}, async (_, source): Promise<undefined> => {
    for await (const bytes of conversion.convert(new TextReader(source, job.reading))) await print(bytes);
  });
}

async function preview(files: Selection, show: (source: Source) => Promise<boolean>): Promise<Exit> {
  let anyWouldChange = false;
  const succeeded = await eachFile(files, { counted: "would change", once: true }, async (_, source) => {
    const changes = await show(source);
    anyWouldChange ||= changes;
    return changes;
  });
  if (!succeeded) return Exit.error;
  return anyWouldChange ? Exit.wouldChange : Exit.success;
}

async function listIfChanged(source: Source, job: Job): Promise<boolean> {
  const changes = await wouldChange(source, job);
  if (changes) await print(`${escapeControls(displayName(source.file))}\n`);
  return changes;
}
