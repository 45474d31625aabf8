import type { Command, Given } from "../arguments/command";
import { chooseComparison, comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { Exit } from "../exit";
import { Failure } from "../failure";
import { eachFile } from "../files/each-file";
import { chooseFiles, fileOptions } from "../files/selection";
import type { Around } from "./context";
import { Listing } from "./listing";
import { type Needle, plainNeedle } from "./needle";
import { type Search, searchFile } from "./search-file";
import { wordNeedle } from "./word-needle";

export const find: Command = {
  name: "find",
  operands: "TEXT [file or folder...]",
  summary: "Print the lines that hold TEXT, which is not a pattern.",
  groups: {
    Comparing: {
      ...comparingOptions,
      lenient: { help: "ignore case, accents, and kinds of dash, quote and space" },
      "word-regexp": { short: "w", help: "match only whole words" },
      "invert-match": { short: "v", help: "take the lines that do not match" },
    },
    Files: { recursive: { short: "r", help: "with no file, search the current folder" }, ...fileOptions },
    Input: { ...readingOptions, force: { help: "read each file in one encoding, even if it looks mixed" } },
    Output: {
      "line-number": { short: "n", help: "put each line's number before it" },
      "only-matching": { short: "o", help: "print each match in place of its line" },
      "after-context": { short: "A", value: "N", help: "also print N lines after each line" },
      "before-context": { short: "B", value: "N", help: "also print N lines before each line" },
      context: { short: "C", value: "N", help: "also print N lines before and after" },
      count: { short: "c", help: "print only how many lines match" },
      "files-with-matches": { short: "l", help: "print only the names of the files that match" },
      quiet: { short: "q", help: "print nothing, and stop at the first match" },
      json: { help: "print { file, line, start, end, match } for each match" },
    },
  },
  examples: [
    "selvage find --lenient -n muller customers.csv",
    "selvage find -w -C 2 TODO src",
    "selvage find --locale tr --ignore-case --count istanbul *.txt",
    "selvage find --json -- --force notes.txt",
  ],
  exits: "0 if a line matches, 1 if none does, 2 for an error.",
  run,
};

const CONTEXT_OPTIONS = ["context", "before-context", "after-context"];

async function run(given: Given): Promise<Exit> {
  const [text, ...paths] = given.operands;
  if (text === undefined) throw new Failure("find needs a text to look for", "write selvage find TEXT [file...]");
  if (/[\r\n]/.test(text)) throw new Failure("the needle has a line end in it", "look for one line at a time");
  const output = chooseOutput(given);
  const around = chooseAround(given);
  const reading = { ...chooseReading(given), trustsEncoding: given.has("force"), goesOn: true };
  const needle = await chooseNeedle(text, given);
  const files = chooseFiles(given, paths.length === 0 && given.has("recursive") ? ["."] : paths);
  const listing = new Listing(needle, {
    named: files.walks || paths.length > 1,
    numbered: given.has("line-number"),
    onlyMatches: given.has("only-matching"),
    separated: CONTEXT_OPTIONS.some(given.has),
  });
  const search: Search = { needle, inverted: given.has("invert-match"), output, around, reading, listing };

  // Set as soon as it is known, since a reader such as `head` may go away while the file is printed.
  let anyMatched = false;
  const isQuiet = output === "nothing";
  const succeeded = await eachFile(files, { counted: "with a match", untilCounted: isQuiet }, async (_, source) => {
    let matched = false;
    await searchFile(source, search, () => {
      matched = true;
      anyMatched = true;
    });
    return matched;
  });
  // As in grep, a match outranks an error only with -q.
  if (!succeeded && !(isQuiet && anyMatched)) return Exit.error;
  return anyMatched ? Exit.success : Exit.noMatch;
}

/** As in grep, -q outranks -l, which outranks -c. */
function chooseOutput(given: Given): Search["output"] {
  for (const other of ["count", "files-with-matches", "invert-match", ...CONTEXT_OPTIONS]) given.oneOf([other, "json"]);
  if (given.has("quiet")) return "nothing";
  if (given.has("files-with-matches")) return "names";
  if (given.has("count")) return "count";
  return given.has("json") ? "json" : "lines";
}

function chooseAround(given: Given): Around {
  const [both = 0, before = both, after = both] = CONTEXT_OPTIONS.map((option) => {
    const typed = given.value(option);
    if (typed === undefined) return undefined;
    if (/^\d+$/.test(typed)) return Number(typed);
    throw new Failure(`--${option} "${typed}" is not a number of lines`, "give one such as 2");
  });
  return { before, after };
}

async function chooseNeedle(text: string, given: Given): Promise<Needle> {
  const comparison = await chooseComparison(given);
  if (!given.has("word-regexp")) return plainNeedle(text, comparison);
  const { wholeWords } = await import("selvage");
  return wordNeedle(text, comparison, wholeWords(comparison));
}
