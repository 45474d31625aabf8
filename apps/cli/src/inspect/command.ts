import type { Command, Given } from "../arguments/command";
import { chooseReading, readingOptions } from "../arguments/reading";
import { eachFile } from "../each-file";
import { Exit } from "../exit";
import { explain } from "../explain";
import { TextReader } from "../input/text-reader";
import { print, printAll } from "../output/stdout";
import { jsonReport, textReport } from "./report";

export const inspect: Command = {
  name: "inspect",
  operands: "[file...]",
  summary: "Show a file's encoding, line ends, mojibake and invisible characters.",
  groups: {
    Input: readingOptions,
    Output: { json: { help: "print one JSON object a line for each file" } },
  },
  examples: [
    "selvage inspect export.csv",
    "selvage inspect --replace-invalid damaged.log",
    "selvage inspect --json *.txt | jq -r .encoding",
  ],
  exits: "0 for success, whatever is found, and 2 for an error.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const reading = { ...chooseReading(given), keepExtraBoms: true };
  // Loaded late, since the other commands need neither its names nor the repair package.
  const { Survey } = await import("./survey");

  const succeeded = await eachFile(given.operands, async (file) => {
    const report = given.has("json") ? jsonReport(file) : textReport(file);
    const reader = new TextReader(file, reading);
    const survey = new Survey();
    try {
      for await (const block of reader.blocks()) {
        if (reader.binary) break;
        await printAll(report.findings(survey.take(block)));
      }
    } catch (error) {
      await print(report.failure(explain(error)));
      throw error;
    }
    await print(reader.binary ? report.binary() : report.summary(reader.sniffed!, survey.totals));
  });
  return succeeded ? Exit.success : Exit.error;
}
