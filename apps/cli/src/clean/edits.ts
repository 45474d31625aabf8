import {
  collapseWhitespace,
  isBlank,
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

/** A line as it should be, or undefined to drop it. */
export type Edit = (line: string) => string | undefined;

export const editOptions: Options = {
  "fix-mojibake": { help: "mend text that was once read in the wrong encoding" },
  ascii: { help: "spell everything in ASCII" },
  "remove-zero-width": { help: "remove U+180E, U+200B, U+2060 and U+FEFF" },
  trim: { help: "remove whitespace at both ends, or:" },
  "trim-start": { help: "  at the start only" },
  "trim-end": { help: "  at the end only" },
  collapse: { help: "  trim, and make each inner run one space" },
  "remove-whitespace": { help: "  remove all of it" },
  "strip-prefix": { value: "S", help: "remove S from the start; of several, the longest" },
  "strip-suffix": { value: "S", help: "remove S from the end; of several, the longest" },
  "drop-blank": { help: "leave out lines that are empty or all whitespace" },
};

const whitespaceSteps = {
  trim,
  "trim-start": trimStart,
  "trim-end": trimEnd,
  collapse: collapseWhitespace,
  "remove-whitespace": removeWhitespace,
};

export async function chooseEdit(given: Given): Promise<Edit> {
  const whitespace = given.oneOf(Object.keys(whitespaceSteps) as (keyof typeof whitespaceSteps)[]);
  const comparison = await chooseComparison(given);
  const prefixes = given.values("strip-prefix");
  const suffixes = given.values("strip-suffix");
  const dropBlank = given.has("drop-blank");

  const steps: ((line: string) => string)[] = [];
  if (given.has("fix-mojibake")) steps.push((await import("selvage/repair")).fixMojibake);
  if (given.has("ascii")) steps.push((await import("selvage/repair")).toAscii);
  if (given.has("remove-zero-width")) steps.push((line) => removeWhitespace(line, zeroWidth));
  if (whitespace) steps.push(whitespaceSteps[whitespace]);
  if (prefixes.length > 0) steps.push((line) => stripPrefix(line, prefixes, comparison));
  if (suffixes.length > 0) steps.push((line) => stripSuffix(line, suffixes, comparison));

  return (line) => {
    for (const step of steps) line = step(line);
    return dropBlank && isBlank(line) ? undefined : line;
  };
}
