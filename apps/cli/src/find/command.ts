import { type Command, Exit, type Given } from "../arguments/command";
import { chooseComparison, comparingOptions } from "../arguments/comparing";
import { chooseReading, readingOptions } from "../arguments/reading";
import { Failure } from "../failure";
import { eachFile } from "../files/each-file";
import { chooseFiles, fileOptions } from "../files/selection";
import { showsColour } from "../output/terminal";
import type { Around } from "./context";
import { Listing } from "./listing";
import { anyNeedle, lineNeedle, type Needle, plainNeedle } from "./needle";
import { type Search, searchFile } from "./search-file";
import { wordNeedle } from "./word-needle";

export const find: Command = {
  name: "find",
  operands: "TEXT [file or folder...]",
  summary: "Print the lines that hold TEXT, which is not a pattern.",
  groups: {
    Comparing: {
      regexp: { short: "e", value: "TEXT", takes: "any", help: "look for this; repeat it to look for several" },
      "fixed-strings": { short: "F", help: "changes nothing, since TEXT is never a pattern" },
      "extended-regexp": { short: "E" },
      "basic-regexp": { short: "G" },
      "perl-regexp": { short: "P" },
      ...comparingOptions,
      lenient: { help: "ignore case, accents, and kinds of dash, quote and space" },
      "word-regexp": { short: "w", help: "match only whole words" },
      "line-regexp": { short: "x", help: "match only whole lines" },
      "invert-match": { short: "v", help: "take the lines that do not match" },
    },
    Files: { recursive: { short: "r", help: "with no file, search the current folder" }, ...fileOptions },
    Input: readingOptions,
    Output: {
      "line-number": { short: "n", help: "put each line's number before it" },
      "with-filename": { short: "H", help: "put the file's name before it, even with one file" },
      "no-filename": { short: "h", help: "never do that (-h alone is --help)" },
      "max-count": { short: "m", value: "N", help: "stop each file after N lines that match" },
      "only-matching": { short: "o", help: "print each match in place of its line" },
      "after-context": { short: "A", value: "N", help: "also print N lines after each line" },
      "before-context": { short: "B", value: "N", help: "also print N lines before each line" },
      context: { short: "C", value: "N", help: "also print N lines before and after" },
      count: { short: "c", help: "print only how many lines match" },
      "files-with-matches": { short: "l", help: "print only the names of the files that match" },
      "files-without-match": { short: "L", help: "print only the names of the other files" },
      "no-messages": { short: "s", help: "say nothing of files that cannot be opened" },
      color: { value: "WHEN", takes: "optional", help: "highlight matches: auto, always or never" },
      colour: { value: "WHEN", takes: "optional" },
      quiet: { short: "q", help: "print nothing, and stop at the first match" },
      json: { help: "print { file, line, start, end, match } for each match" },
    },
  },
  examples: [
    "selvage find --lenient -n muller customers.csv",
    "selvage find -w -C 2 TODO src",
    "selvage find --locale tr --ignore-case --count istanbul *.txt",
    "selvage find --json -e --force notes.txt",
  ],
  exits: "0 if a line matches, 1 if none does, 2 for an error.",
  run,
};

const CONTEXT_OPTIONS = ["context", "before-context", "after-context"];
const NAME_OPTIONS = ["files-with-matches", "files-without-match"];
const PATTERN_OPTIONS = ["extended-regexp", "basic-regexp", "perl-regexp"];

async function run(given: Given): Promise<Exit> {
  const paths = [...given.operands];
  const needle = await chooseNeedle(given.has("regexp") ? given.values("regexp") : paths.splice(0, 1), given);
  const most = chooseLines(given, "max-count") ?? Number.POSITIVE_INFINITY;
  const output = chooseOutput(given);
  const around = chooseAround(given);
  const reading = { ...chooseReading(given), goesOn: true };
  const files = chooseFiles(given, paths.length === 0 && given.has("recursive") ? ["."] : paths);
  const naming = given.lastOf(["with-filename", "no-filename"]);
  const listing = new Listing(needle, {
    named: naming === undefined ? files.walks || paths.length > 1 : naming === "with-filename",
    numbered: given.has("line-number"),
    onlyMatches: given.has("only-matching"),
    separated: CONTEXT_OPTIONS.some(given.has),
    coloured: chooseColour(given),
  });
  const search: Search = { needle, inverted: given.has("invert-match"), output, most, around, reading, listing };

  // Set as soon as it is known, since a reader such as `head` may go away while the file is printed.
  let anyMatched = false;
  const isQuiet = output === "nothing";
  const options = { counted: "with a match", untilCounted: isQuiet, hidesSystemErrors: given.has("no-messages") };
  const succeeded = await eachFile(files, options, async (source) => {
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

/** As in grep, -q outranks -l and -L, which outrank -c. */
function chooseOutput(given: Given): Search["output"] {
  for (const other of ["count", ...NAME_OPTIONS, "invert-match", ...CONTEXT_OPTIONS]) given.oneOf([other, "json"]);
  if (given.has("quiet")) return "nothing";
  const names = given.lastOf(NAME_OPTIONS);
  if (names) return names === "files-with-matches" ? "names" : "other names";
  if (given.has("count")) return "count";
  return given.has("json") ? "json" : "lines";
}

function chooseAround(given: Given): Around {
  const [both = 0, before = both, after = both] = CONTEXT_OPTIONS.map((option) => chooseLines(given, option));
  return { before, after };
}

function chooseLines(given: Given, option: string): number | undefined {
  const typed = given.value(option);
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed)) return Number(typed);
  throw new Failure(`--${option} "${typed}" is not a number of lines`, "give one such as 2");
}

function chooseColour(given: Given): boolean {
  const when = given.value("color") || given.value("colour") || "auto";
  if (when === "auto") return showsColour();
  if (when === "always" || when === "never") return when === "always";
  throw new Failure(`--color "${when}" is not known`, "give auto, always or never");
}

async function chooseNeedle(texts: readonly string[], given: Given): Promise<Needle> {
  if (PATTERN_OPTIONS.some(given.has)) {
    throw new Failure("find looks for plain text, and has no patterns", "give each text with its own -e, or use grep");
  }
  if (texts.length === 0) throw new Failure("find needs a text to look for", "write selvage find TEXT [file...]");
  if (/[\r\n]/.test(texts.join())) throw new Failure("the needle has a line end in it", "look for one line at a time");
  const comparison = await chooseComparison(given);
  const words = given.has("word-regexp") ? (await import("selvage")).wholeWords(comparison) : undefined;
  const needleFor = (text: string): Needle => {
    if (given.has("line-regexp")) return lineNeedle(text, comparison);
    return words ? wordNeedle(text, comparison, words) : plainNeedle(text, comparison);
  };
  return anyNeedle(texts.map(needleFor));
}
