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
import type { Given, Options } from "../../arguments/command";
import { chooseComparison, chooseLocale } from "../../arguments/comparing";
import { unquote } from "../../arguments/parse";
import { Failure } from "../../failure";
import { loadRepair } from "../../late";
import { transliterator } from "../2-edit/transliterate";
import type { Target } from "../4-write/encoder";

export interface Step {
  /** Cleans one line or one cell. `target` tells how that will be written. */
  readonly edit: (text: string, target: () => Target) => string;
  /** What `--check` calls the thing that this step changes. */
  readonly finding: string;
  /** Whether it takes whitespace away. */
  readonly trims?: boolean;
}

/** What is done to the lines of each file. */
export interface Steps {
  readonly steps: readonly Step[];
  readonly transliterates: boolean;
  /** The function of `--remove-invisible`, if that is one of the steps. */
  readonly removeInvisibles: ((text: string) => string) | undefined;
  readonly dropBlank: boolean;
  /** With one, the steps act on each cell. */
  readonly delimiter: string | undefined;
}

export const stepOptions: Options = {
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
  spelling: { value: "TAG", help: "  spell ASCII as a language does: de gives ue for ü" },
  "drop-blank": { help: "leave out lines that are empty or all whitespace" },
};

/** A library function must not be handed the target as its second argument. */
function step(finding: string, edit: (text: string) => string, { trims = false } = {}): Step {
  return { finding, trims, edit: (text) => edit(text) };
}

export const TRIM_END: Step = step("trailing whitespace", trimEnd, { trims: true });

const whitespaceSteps = {
  trim: step("leading or trailing whitespace", trim, { trims: true }),
  "trim-start": step("leading whitespace", trimStart, { trims: true }),
  "trim-end": TRIM_END,
  collapse: step("extra whitespace", collapseWhitespace, { trims: true }),
  "remove-whitespace": step("whitespace", removeWhitespace, { trims: true }),
};

export async function chooseSteps(given: Given): Promise<Steps> {
  const delimiter = chooseDelimiter(given);
  const whitespace = given.oneOf(Object.keys(whitespaceSteps) as (keyof typeof whitespaceSteps)[]);
  const form = chooseForm(given);
  const comparison = await chooseComparison(given);
  const prefixes = given.values("strip-prefix");
  const suffixes = given.values("strip-suffix");
  const toAscii = chooseSpelling(given);
  const transliterate = given.has("transliterate") ? transliterator(toAscii!, given.has("best-fit")) : undefined;
  const { removeInvisibles } = given.has("remove-invisible") ? await import("selvage/invisibles") : {};

  const steps: Step[] = [];
  const add = (finding: string, edit: (text: string) => string): number => steps.push(step(finding, edit));
  if (given.has("fix-mojibake")) add("mojibake", loadRepair().fixMojibake);
  if (removeInvisibles) add("invisible characters", removeInvisibles);
  if (form) add(`text that is not ${form}`, (text) => text.normalize(form));
  if (given.has("ascii")) add("text that is not ASCII", toAscii!);
  if (given.has("remove-zero-width")) add("zero-width characters", (text) => removeWhitespace(text, zeroWidth));
  if (whitespace) steps.push(whitespaceSteps[whitespace]);
  if (prefixes.length > 0) add("prefix", (text) => stripPrefix(text, prefixes, comparison));
  if (suffixes.length > 0) add("suffix", (text) => stripSuffix(text, suffixes, comparison));
  if (transliterate) {
    steps.push({
      finding: "characters that the encoding lacks",
      edit: (text, target) => transliterate(text, target().encoding),
    });
  }
  return { steps, transliterates: !!transliterate, removeInvisibles, dropBlank: given.has("drop-blank"), delimiter };
}

/** The way to spell text in ASCII, if any step needs one. */
function chooseSpelling(given: Given): ((text: string) => string) | undefined {
  const locale = chooseLocale(given, "spelling");
  if (!given.has("ascii") && !given.has("transliterate")) {
    if (locale === undefined) return undefined;
    throw new Failure("--spelling does nothing alone", "add --ascii or --transliterate");
  }
  if (locale !== undefined && !isKnownLanguage(locale)) {
    throw new Failure(`--spelling "${locale}" is not a known language`, "give a tag such as de, da or uk");
  }
  const { toAscii } = loadRepair();
  const options = { locale };
  return (text) => toAscii(text, options);
}

/** "german" and "dk" are well-formed tags too, and would change nothing. */
function isKnownLanguage(tag: string): boolean {
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return names.of(tag.split("-")[0]!) !== undefined;
}

function chooseForm(given: Given): string | undefined {
  const typed = given.value("normalize");
  if (typed === undefined || /^nfk?[cd]$/i.test(typed)) return typed?.toUpperCase();
  throw new Failure(`--normalize "${typed}" is not a known form`, "give nfc, nfd, nfkc or nfkd");
}

function chooseDelimiter(given: Given): string | undefined {
  if (!given.has("delimiter")) return undefined;
  const typed = unquote(given.value("delimiter")!);
  if (/^[^"\r\n]$/u.test(typed)) return typed;
  if (typed.toLowerCase() === "tab" || typed === "\\t") return "\t";
  throw new Failure(`--delimiter "${typed}" cannot separate cells`, 'give tab, or one character such as "," or ";"');
}
