import { type Command, Exit, type Given } from "../arguments/command";
import { comparingOptions } from "../arguments/comparing";
import { readingOptions } from "../arguments/reading";
import { Failure } from "../failure";
import { eachFile } from "../files/each-file";
import { chooseFiles, fileOptions, type Selection } from "../files/selection";
import { STDIN } from "../input/source";
import { type Output, withOutput } from "../output/output";
import { note } from "../output/stderr";
import { OutputError } from "../output/stdout";
import { chooseJob, formatOptions, type Job, SAME } from "./1-plan/job";
import { Project } from "./1-plan/project";
import { stepOptions } from "./1-plan/steps";
import { OutputEncoder } from "./4-write/encoder";
import { beforeRewrite, rewrite } from "./4-write/in-place";
import { listChange } from "./4-write/list";
import { isAlreadyClean } from "./already-clean";
import { Pass } from "./pass";

export const clean: Command = {
  name: "clean",
  operands: "[file or folder...]",
  summary: "Write text as UTF-8 without a BOM, and tidy its lines if asked.",
  groups: {
    "On each line, in this order": stepOptions,
    Tables: { delimiter: { value: "CHAR|tab", help: "do those steps on each cell of a CSV or TSV file" } },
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

type Mode = "write" | "check" | "diff";

async function run(given: Given): Promise<Exit> {
  const mode = given.oneOf<Mode>(["write", "check", "diff"]);
  given.oneOf(["write", "output"]);
  if (given.value("output") === "") throw new Failure("--output has an empty name", "name a file");
  if (mode === "write" && (given.operands.length === 0 || given.operands.includes(STDIN))) {
    throw new Failure("--write cannot rewrite standard input", "name the files, or leave out --write");
  }
  const project = new Project(await chooseJob(given, mode !== undefined));
  const files = chooseFiles(given, given.operands);

  let anyChange = false;
  const succeeded = await withOutput(given.value("output"), (output) =>
    mode ? changeEach(mode, files, project, output, () => (anyChange = true)) : printEach(files, project, output),
  );
  if (project.lacksEditorConfig)
    note("no input has an .editorconfig: write one, or name the steps, such as --trim-end");
  if (!succeeded) return Exit.error;
  return anyChange && mode !== "write" ? Exit.wouldChange : Exit.success;
}

/** Prints the cleaned text of the files, and says whether none failed. */
function printEach(files: Selection, project: Project, output: Output): Promise<boolean> {
  // One for all of the files, so that the output has one encoding and at most one BOM.
  let encoder: OutputEncoder | undefined;
  return eachFile(files, {}, async (source, isNamed): Promise<undefined> => {
    output.spare(source.file);
    const job = project.jobFor(source)!;
    encoder ??= new OutputEncoder(job, output.isTerminal);
    for await (const bytes of new Pass({ source, job, isNamed }, encoder).bytes()) await output.write(bytes);
  });
}

/** Makes, lists or shows the change to each file, and says whether none failed. */
async function changeEach(
  mode: Mode,
  files: Selection,
  project: Project,
  output: Output,
  onChange: () => void,
): Promise<boolean> {
  // Loaded late, for the library that compares.
  const act =
    mode === "diff" ? (await import("./4-write/print-diff")).printDiff : mode === "check" ? listChange : rewrite;
  const isAlone = !files.walks && files.operands.length === 1;
  const counted = mode === "write" ? "changed" : "would change";

  return eachFile(files, { counted, once: true }, async (source, isNamed) => {
    output.spare(source.file);
    if (mode === "write") await beforeRewrite(source.file);
    try {
      // Rules that only take steps away cannot matter to a clean file, so most runs never read them.
      const { followsEditorConfig } = project.asked;
      if (!followsEditorConfig && isAlreadyClean(source, project.asked)) return false;
      const job = project.jobFor(source);
      if (!job || (followsEditorConfig && isAlreadyClean(source, job))) return false;
      if (isAlone) noteLeftOut(source.file, project.asked, job);
      const changes = await act({ source, job, isNamed }, output);
      if (changes) onChange();
      return changes;
    } catch (error) {
      // Only a change is printed, so there is one even if the reader of the pipe has gone.
      if (error instanceof OutputError) onChange();
      if (isAlone || !(error instanceof Failure) || !error.isForOneFile) throw error;
      throw new Failure(error.problem, `in a run on this file alone, ${error.advice}`);
    }
  });
}

function noteLeftOut(file: string, asked: Job, job: Job): void {
  if (job.encoding === SAME && asked.encodingBy && asked.encoding !== SAME && job.encodingBy !== "project") {
    note(`${file}: .gitattributes sets its encoding, so --to is left out; change working-tree-encoding there first`);
  }
  if (asked.eol !== undefined && job.eol === undefined) {
    note(`${file}: .editorconfig or .gitattributes sets its line ends, so --eol is left out; pass --force to use it`);
  }
}
