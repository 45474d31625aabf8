import type { Command, Given } from "../arguments/command";
import { chooseComparison, comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { eachFile } from "../each-file";
import { Exit } from "../exit";
import { Failure } from "../failure";
import { displayName } from "../input/bytes";
import { TextReader } from "../input/text-reader";
import { note } from "../output/stderr";
import { print, printAll } from "../output/stdout";
import { type Hit, Listing } from "./listing";

export const find: Command = {
  name: "find",
  operands: "NEEDLE [file...]",
  summary: "Print the lines that hold NEEDLE, which is text and not a pattern.",
  groups: {
    Comparing: comparingOptions,
    Input: readingOptions,
    Output: {
      "line-number": { short: "n", help: "put each line's number before it" },
      count: { short: "c", help: "print only how many lines match" },
      json: { help: "print { file, line, start, end, match } for each match" },
    },
  },
  examples: [
    "selvage find --ignore-case --ignore-accents muller customers.csv",
    "selvage find --locale tr --ignore-case --count istanbul *.txt",
    "selvage find --json -- --force notes.txt",
  ],
  exits: "0 if a line matches, 1 if none does, 2 for an error.",
  run,
};

async function run(given: Given): Promise<Exit> {
  const [needle, ...files] = given.operands;
  if (needle === undefined) throw new Failure("find needs a text to look for", "write selvage find NEEDLE [file...]");
  if (/[\r\n]/.test(needle)) throw new Failure("the needle has a line end in it", "look for one line at a time");
  const mode = given.oneOf(["count", "json"]);
  const reading = chooseReading(given);
  const comparison = await chooseComparison(given);
  const listing = new Listing(needle, comparison, { named: files.length > 1, numbered: given.has("line-number") });

  let matched = false;
  const succeeded = await eachFile(files, async (file) => {
    const reader = new TextReader(file, reading);
    let count = 0;
    for await (const block of reader.blocks()) {
      const hits: Hit[] = [];
      for (let index = 0; index < block.count; index++) {
        const text = block.line(index);
        if (comparison.includes(text, needle)) hits.push({ text, line: block.first + index });
      }
      count += hits.length;
      matched ||= count > 0;
      if (hits.length === 0 || mode === "count") continue;
      if (reader.binary) return note(`${displayName(file)}: binary file matches; pass --from to read it as text`);
      await printAll(mode === "json" ? listing.json(file, hits) : listing.lines(file, hits));
    }
    if (mode === "count") await print(listing.count(file, count));
  });
  if (!succeeded) return Exit.error;
  return matched ? Exit.success : Exit.noMatch;
}
