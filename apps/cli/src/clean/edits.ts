import {
  collapseWhitespace,
  removeWhitespace,
  stripPrefix,
  stripSuffix,
  trim,
  trimEnd,
  trimStart,
  zeroWidth,
} from "selvage";
import type { Given, Options } from "../arguments/command";
import { chooseComparison } from "../arguments/comparing";
import { Failure } from "../failure";
import { transliterator } from "./text/transliterate";

/** Cleans one line or one cell. `target` is the encoding that it will be written in. */
export type Step = (text: string, target: string) => string;

/** What is done to the lines of each file. */
export interface Edits {
  /** All of the steps as one, or undefined if there is none. */
  readonly step: Step | undefined;
  readonly transliterates: boolean;
  readonly dropBlank: boolean;
  /** With one, the step acts on each cell. */
  readonly delimiter: string | undefined;
}

export const editOptions: Options = {
  "fix-mojibake": { help: "fix text that was once read in the wrong encoding" },
  "remove-invisible": { help: "remove invisible characters that are not needed" },
  normalize: { value: "FORM", help: "normalize Unicode to nfc, nfd, nfkc or nfkd" },
  ascii: { help: "spell everything in ASCII" },
  "remove-zero-width": { help: "remove U+180E, U+200B, U+2060 and U+FEFF" },
  trim: { help: "remove whitespace at both ends, or:" },
  "trim-start": { help: "  at the start only" },
  "trim-end": { help: "  at the end only" },
  collapse: { help: "  trim, and make each inner run one space" },
  "remove-whitespace": { help: "  remove all of it" },
  "strip-prefix": { value: "S", help: "remove S from the start; of several, the longest" },
  "strip-suffix": { value: "S", help: "remove S from the end; of several, the longest" },
  transliterate: { help: "spell in ASCII only what the --to encoding lacks" },
  "drop-blank": { help: "leave out lines that are empty or all whitespace" },
};

export const tableOptions: Options = {
  delimiter: { value: "CHAR|tab", help: "do those steps on each cell of a CSV or TSV file" },
};

const whitespaceSteps = {
  trim,
  "trim-start": trimStart,
  "trim-end": trimEnd,
  collapse: collapseWhitespace,
  "remove-whitespace": removeWhitespace,
};

export async function chooseEdits(given: Given): Promise<Edits> {
  const delimiter = chooseDelimiter(given);
  return {
    step: inTurn(await chooseSteps(given)),
    transliterates: given.has("transliterate"),
    dropBlank: given.has("drop-blank"),
    delimiter,
  };
}

async function chooseSteps(given: Given): Promise<Step[]> {
  const whitespace = given.oneOf(Object.keys(whitespaceSteps) as (keyof typeof whitespaceSteps)[]);
  const form = chooseForm(given);
  const comparison = await chooseComparison(given);
  const prefixes = given.values("strip-prefix");
  const suffixes = given.values("strip-suffix");

  const steps: Step[] = [];
  // A library function must not be handed the target as its second argument.
  const add = (edit: (text: string) => string): number => steps.push((text) => edit(text));
  if (given.has("fix-mojibake")) add((await import("selvage/repair")).fixMojibake);
  if (given.has("remove-invisible")) add((await import("selvage/invisibles")).removeInvisibles);
  if (form) add((text) => text.normalize(form));
  if (given.has("ascii")) add((await import("selvage/repair")).toAscii);
  if (given.has("remove-zero-width")) add((text) => removeWhitespace(text, zeroWidth));
  if (whitespace) add(whitespaceSteps[whitespace]);
  if (prefixes.length > 0) add((text) => stripPrefix(text, prefixes, comparison));
  if (suffixes.length > 0) add((text) => stripSuffix(text, suffixes, comparison));
  if (given.has("transliterate")) steps.push(transliterator((await import("selvage/repair")).toAscii));
  return steps;
}

function inTurn(steps: readonly Step[]): Step | undefined {
  if (steps.length <= 1) return steps[0];
  return (text, target) => steps.reduce((edited, step) => step(edited, target), text);
}

function chooseForm(given: Given): string | undefined {
  const typed = given.value("normalize");
  if (typed === undefined || /^nfk?[cd]$/i.test(typed)) return typed?.toUpperCase();
  throw new Failure(`--normalize "${typed}" is not a known form`, "give nfc, nfd, nfkc or nfkd");
}

function chooseDelimiter(given: Given): string | undefined {
  const typed = given.value("delimiter");
  if (typed === undefined || /^[^"\r\n]$/u.test(typed)) return typed;
  if (typed.toLowerCase() === "tab" || typed === "\\t") return "\t";
  throw new Failure(`--delimiter "${typed}" cannot separate cells`, "give tab, or one character such as , or ';'");
}
