import { type Command, Exit, type Given } from "../arguments/command";
import { chooseReading, readingOptions } from "../arguments/reading";
import { explain, Failure } from "../failure";
import { eachFile } from "../files/each-file";
import { chooseFiles, fileOptions } from "../files/selection";
import { TextReader } from "../input/text-reader";
import { print, printAll } from "../output/stdout";
import { chooseAllowed } from "./allow";
import { checkReport, jsonReport, textReport } from "./report";
import type { Finding } from "./survey";

export const inspect: Command = {
  name: "inspect",
  operands: "[file or folder...]",
  summary: "Show a file's encoding, line ends, mojibake and invisible characters.",
  groups: {
    Files: fileOptions,
    Input: readingOptions,
    Output: {
      check: { help: "list only mojibake and unneeded invisible characters" },
      allow: { value: "CODES", help: "  but not these, such as U+00A0,U+2000-U+200A" },
      json: { help: "print one JSON object a line for each file" },
    },
  },
  examples: [
    "selvage inspect export.csv",
    "selvage inspect --check src",
    "selvage inspect --replace-invalid damaged.log",
    "selvage inspect --json *.txt | jq -r .encoding",
  ],
  exits: "0 for success, 1 if --check lists something, 2 for an error.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const reading = chooseReading(given);
  // Loaded late, since the other commands need neither its names nor the repair package.
  const { Survey } = await import("./survey");

  const isCheck = given.has("check");
  const isAllowed = chooseAllowed(given);
  const reportOn = given.has("json") ? jsonReport : isCheck ? checkReport : textReport;

  let anyProblem = false;
  const files = chooseFiles(given, given.operands);
  const succeeded = await eachFile(files, { counted: "with a problem" }, async (source, isNamed) => {
    const { file } = source;
    const maySkip = !given.has("force") && (isCheck || !isNamed || files.skipsNamedBinaries);
    if (maySkip && source.attributes.get("binary") === true) return false;

    let hasProblem = false;
    function* listed(findings: Iterable<Finding>): Generator<Finding> {
      for (const finding of findings) {
        const isProblem = finding.kind === "mojibake" || !(finding.needed || finding.allowed);
        hasProblem ||= isProblem;
        anyProblem ||= isProblem;
        if (isProblem || !isCheck) yield finding;
      }
    }

    const report = reportOn(file, reading.encoding ? "--from" : ".gitattributes");
    const reader = new TextReader(source, reading);
    const survey = new Survey(file, isAllowed);
    try {
      for await (const block of reader.blocks({ keepsBoms: true })) {
        if (reader.binary) break;
        await printAll(report.findings(listed(survey.take(block))));
      }
      if (reader.binary && isCheck) throw new Failure("is binary, so it cannot be checked", "pass --skip-binary");
    } catch (error) {
      await print(report.failure(explain(error)));
      throw error;
    }
    await print(reader.binary ? report.binary() : report.summary(reader.sniffed!, survey.totals));
    return hasProblem;
  });
  if (!succeeded) return Exit.error;
  return isCheck && anyProblem ? Exit.foundProblem : Exit.success;
}
