import { firstSupported, ROOT } from "./locale";
import { isCollation, type ResolvedCultureOptions, type Settings } from "./options";
import { countingPunctuation } from "./punctuation";

/** U+034F COMBINING GRAPHEME JOINER is ignorable, and keeps its neighbours from forming a contraction. */
export const SEPARATOR = "\u034f";

/** Has no weight, and stands in for "": older runtimes, such as Node 18, call no other string equal to "". */
const NO_WEIGHT = "\0";

/** Has the highest primary weight of all. */
const HIGHEST = "\uffff";

type Compare = (a: string, b: string) => number;

/**
 * Every comparison goes through this wrapper of `Intl.Collator`. The terms are those of the Unicode Collation
 * Algorithm (https://www.unicode.org/reports/tr10/); the package's CONTRIBUTING.md lists them.
 */
export class Collator {
  readonly resolved: Required<ResolvedCultureOptions>;
  /** Whether a mark that counts elsewhere is ignorable after ignored punctuation (the algorithm's "shifted" rule). */
  readonly shiftsMarks: boolean;
  /** The order at the chosen sensitivity. */
  readonly compare: Compare;
  /** The order by primary weights alone: base letters count, accents and case do not. */
  readonly comparePrimaries: Compare;

  constructor({ tags, sensitivity, usage, collation, ignorePunctuation, splitContractions }: Settings) {
    const supported = firstSupported(tags);
    const tag = supported ?? ROOT;
    const options = { usage, collation: collation === "default" ? undefined : collation, ignorePunctuation };
    const chosen = new Intl.Collator(tag, { ...options, sensitivity } as Intl.CollatorOptions);
    const base =
      sensitivity === "base"
        ? chosen
        : new Intl.Collator(tag, { ...options, sensitivity: "base" } as Intl.CollatorOptions);
    const caseless = sensitivity === "base" || sensitivity === "accent";
    const ignoresOption = !ignorePunctuation && base.compare("-", NO_WEIGHT) === 0;

    function corrected(collator: Intl.Collator): Compare {
      const compare = ignoresOption ? countingPunctuation(collator) : collator.compare;
      return caseless ? withSharpS(compare) : compare;
    }
    this.compare = corrected(chosen);
    this.comparePrimaries = corrected(base);
    const inUse = chosen.resolvedOptions();
    this.resolved = Object.freeze({
      locale: supported === undefined ? "und" : inUse.locale,
      supported: supported !== undefined,
      sensitivity,
      usage,
      collation: isCollation(inUse.collation) ? inUse.collation : "default",
      ignorePunctuation: this.isIgnorable("-"),
      splitContractions,
    });
    this.shiftsMarks = this.resolved.ignorePunctuation && !this.isIgnorable("\u0301");
  }

  equal(a: string, b: string): boolean {
    return this.compare(a || NO_WEIGHT, b || NO_WEIGHT) === 0;
  }

  /** Whether `text` has no weight at the chosen sensitivity. */
  isIgnorable(text: string): boolean {
    return this.equal(text, NO_WEIGHT);
  }

  /**
   * Whether a stretch of `text` that has the weights of `needle` is equal to it. With `shiftsMarks`, ICU may say no:
   * it skips a prefix that both strings share, and with it the punctuation that makes a later mark ignorable.
   */
  confirms(text: string, start: number, end: number, needle: string): boolean {
    return !this.shiftsMarks || this.equal(text.slice(start, end), needle);
  }

  hasPrimary(text: string): boolean {
    return this.comparePrimaries(text, NO_WEIGHT) !== 0;
  }

  /** Whether the primary weights of `whole` begin with those of `part`, or are the same. */
  startsWithPrimaries(whole: string, part: string): boolean {
    const ceiling = whole.includes(HIGHEST) ? HIGHEST.repeat(whole.length + 1) : HIGHEST;
    return this.comparePrimaries(part, whole) <= 0 && this.comparePrimaries(whole, part + ceiling) < 0;
  }
}

function withSharpS(compare: Compare): Compare {
  const expand = (text: string): string =>
    text.includes("ß") || text.includes("ẞ") ? text.replace(/[ßẞ]/g, "ss") : text;
  return (a, b) => compare(expand(a), expand(b));
}
