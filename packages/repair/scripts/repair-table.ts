// Prints the figures behind CONTRIBUTING.md, and counts the correct lines that change. Run it after changing a weight.
import { lines, translations } from "@selvage/corpus";
import { fix_encoding } from "ftfy-js";
import { fixMojibake } from "../src/fix-mojibake";
import { casesOf, kinds, languages, type Score, score, sorts } from "../test/misreadings";
import { joins, partlyGarbled, wordsOf } from "../test/partly-garbled";

/** The most lines taken for each language, kind and sort of text. */
const LINES = 200;
/** A share of fewer lines than this says too little to print. */
const MIN_LINES = 20;

const percent = (part: number, whole: number, digits = 1): string => `${((100 * part) / whole).toFixed(digits)} %`;
const total = (scores: Score[], key: keyof Score): number => scores.reduce((sum, one) => sum + one[key], 0);

console.log(`| saved as | read as | lines | ${Object.keys(sorts).join(" | ")} | made wrong |`);
console.log("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
for (const kind of kinds) {
  const scores = Object.values(sorts).map((linesIn) => score(casesOf(kind, linesIn, LINES), fixMojibake));
  const shares = scores.map((one) => (one.lines < MIN_LINES ? "" : percent(one.fixed, one.lines)));
  const count = total(scores, "lines");
  const cells = [
    kind.savedAs,
    kind.readAs,
    count.toLocaleString("en"),
    ...shares,
    percent(total(scores, "wrong"), count),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const texts = languages.map((language) => Object.values(sorts).flatMap((linesIn) => linesIn(language)));

console.log("\n| joined by | lines | fixed | made wrong | ftfy-js: fixed | ftfy-js: made wrong |");
console.log("| --- | ---: | ---: | ---: | ---: | ---: |");
for (const [name, patterns] of Object.entries(joins)) {
  const cases = texts.flatMap((some) =>
    [wordsOf(some), some].flatMap((parts) => partlyGarbled(parts, patterns, LINES)),
  );
  const shares = [score(cases, fixMojibake), score(cases, fix_encoding)].flatMap(({ fixed, wrong }) => [
    percent(fixed, cases.length),
    percent(wrong, cases.length, 2),
  ]);
  console.log(`| ${[name, cases.length.toLocaleString("en"), ...shares].join(" | ")} |`);
}

const correct = [...translations.flatMap(({ code }) => lines(code)), ...texts.flat()].filter(
  (line) => /[^\0-\x7f]/.test(line) && !/[\x80-\x9f]/.test(line),
);
const distinct = new Set(correct.flatMap((line) => [line, line.toUpperCase()]));
const changed = [...distinct].filter((line) => fixMojibake(line) !== line);
console.log(`\nCorrect lines that change, as they are or in capitals: ${changed.length} of ${distinct.size}`);
for (const line of changed) console.log(JSON.stringify(line));
