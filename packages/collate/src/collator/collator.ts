import { isSupported } from "./locale";
import type { ResolvedCultureOptions, Settings } from "./options";

/** The combining grapheme joiner has no weight, and keeps its neighbours from contracting. */
export const SEPARATOR = "\u034f";

/** Has no weight, and stands in for "": older runtimes, such as Node 18, call no other string equal to "". */
const NO_WEIGHT = "\0";

/** Sorts after every other character. */
const LAST = "\uffff";

/** English has no rules of its own. Asking for "und" would give the host's locale. */
const ROOT = "en";

type Compare = (a: string, b: string) => number;

/** Every question that the package puts to `Intl.Collator`. */
export class Judge {
  readonly resolved: ResolvedCultureOptions;
  readonly splitContractions: boolean;
  /** Whether a mark can lose its weight by following ignored punctuation. */
  readonly mutesMarks: boolean;
  /** The order at the chosen sensitivity. */
  readonly compare: Compare;
  /** The order by primary weights alone, which is to say by letters. */
  readonly compareLetters: Compare;

  constructor({ locale, sensitivity, usage, ignorePunctuation, splitContractions }: Settings) {
    const supported = isSupported(locale);
    const tag = supported ? locale : ROOT;
    // Only some runtimes let `false` override Thai's default, so it is never passed.
    const options = { usage, ignorePunctuation: ignorePunctuation || undefined };
    const chosen = new Intl.Collator(tag, { ...options, sensitivity });
    const base = sensitivity === "base" ? chosen : new Intl.Collator(tag, { ...options, sensitivity: "base" });
    const caseless = sensitivity === "base" || sensitivity === "accent";

    this.compare = caseless ? withSharpS(chosen.compare) : chosen.compare;
    this.compareLetters = caseless ? withSharpS(base.compare) : base.compare;
    this.splitContractions = splitContractions;
    this.resolved = Object.freeze({
      locale: supported ? chosen.resolvedOptions().locale : "und",
      supported,
      sensitivity,
      usage,
      ignorePunctuation: this.isIgnorable("-"),
    });
    this.mutesMarks = this.resolved.ignorePunctuation && !this.isIgnorable("\u0301");
  }

  equal(a: string, b: string): boolean {
    return this.compare(a || NO_WEIGHT, b || NO_WEIGHT) === 0;
  }

  /** Whether `text` has no weight at the chosen sensitivity. */
  isIgnorable(text: string): boolean {
    return this.equal(text, NO_WEIGHT);
  }

  /**
   * Whether a stretch of `text` that has the weights of `needle` is equal to it. Where marks can be muted ICU may say
   * no, as it skips a common prefix and with it the punctuation that mutes them.
   */
  confirms(text: string, start: number, end: number, needle: string): boolean {
    return !this.mutesMarks || this.equal(text.slice(start, end), needle);
  }

  hasLetters(text: string): boolean {
    return this.compareLetters(text, NO_WEIGHT) !== 0;
  }

  /** Whether the primary weights of `whole` begin with those of `part`, or are the same. */
  beginsWith(whole: string, part: string): boolean {
    const ceiling = whole.includes(LAST) ? LAST.repeat(whole.length + 1) : LAST;
    return this.compareLetters(part, whole) <= 0 && this.compareLetters(whole, part + ceiling) < 0;
  }
}

function withSharpS(compare: Compare): Compare {
  const spell = (text: string): string =>
    text.includes("ß") || text.includes("ẞ") ? text.replace(/[ßẞ]/g, "ss") : text;
  return (a, b) => compare(spell(a), spell(b));
}
