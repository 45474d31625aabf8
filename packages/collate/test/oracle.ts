import { type Match, type OneOfMatch, ordinal } from "@selvage/span";
import type { CultureOptions } from "../src";
import { countingPunctuation } from "../src/collator/punctuation";

interface Boundaries {
  starts: number[];
  ends: number[];
}

/** Node 20 cannot count punctuation in Thai. The cure for that has tests of its own. */
function collatorFor(locale: string, { sensitivity, usage, ignorePunctuation = false }: CultureOptions) {
  const collator = new Intl.Collator(locale, { sensitivity, usage, ignorePunctuation });
  return ignorePunctuation || collator.compare("a-", "a") !== 0 ? collator : { compare: countingPunctuation(collator) };
}

/**
 * The rules, read plainly: try each permitted boundary and ask `Intl.Collator`. It shares no matching code with the package,
 * learns nothing, and is fit only for short texts.
 */
export class Oracle {
  private readonly collator: Pick<Intl.Collator, "compare">;
  private readonly base: Pick<Intl.Collator, "compare">;
  private readonly options: CultureOptions;
  private readonly segmenter = new Intl.Segmenter("en");
  private last: (Boundaries & { text: string }) | undefined;

  constructor(locale: string, options: CultureOptions) {
    this.collator = collatorFor(locale, options);
    this.base = collatorFor(locale, { ...options, sensitivity: "base" });
    this.options = options;
  }

  equals(a: string, b: string): boolean {
    // The first characters make ICU read both strings whole.
    return this.collator.compare(this.expandSharpS(`\u0001${a}`), this.expandSharpS(`\u0002${b}`)) === 0;
  }

  /** What each operation should give for the first needle, and `oneOf` for all of them. */
  answers(text: string, needles: readonly string[]): Record<string, unknown> {
    const needle = needles[0]!;
    return {
      matchPrefix: this.matchPrefix(text, needle),
      matchSuffix: this.matchSuffix(text, needle),
      find: this.find(text, needle),
      findLast: this.findLast(text, needle),
      findAll: this.findAll(text, needle),
      oneOf: this.oneOf(text, needles),
    };
  }

  matchPrefix(text: string, needle: string): number {
    if (this.equals(needle, "")) return ordinal.matchPrefix(text, needle);
    return this.boundaries(text).ends.find((end) => this.equals(text.slice(0, end), needle)) ?? -1;
  }

  matchSuffix(text: string, needle: string): number {
    if (this.equals(needle, "")) return ordinal.matchSuffix(text, needle);
    const start = this.boundaries(text).starts.findLast((start) => this.equals(text.slice(start), needle));
    return start === undefined ? -1 : text.length - start;
  }

  find(text: string, needle: string): Match | null {
    if (this.equals(needle, "")) return ordinal.find(text, needle);
    return this.shortestMatches(text, needle)[0] ?? null;
  }

  findLast(text: string, needle: string): Match | null {
    if (this.equals(needle, "")) return ordinal.findLast(text, needle);
    return this.shortestMatches(text, needle).at(-1) ?? null;
  }

  findAll(text: string, needle: string): Match[] {
    if (this.equals(needle, "")) return [...ordinal.findAll(text, needle)];
    const found: Match[] = [];
    for (const match of this.shortestMatches(text, needle)) {
      if (match.start >= (found.at(-1)?.end ?? 0)) found.push(match);
    }
    return found;
  }

  oneOf(text: string, candidates: readonly string[]): OneOfMatch | null {
    const lengths = candidates.map((candidate) => this.matchPrefix(text, candidate));
    const length = Math.max(-1, ...lengths);
    return length < 0 ? null : { which: lengths.indexOf(length), length };
  }

  /** Every match that holds no other, from left to right. */
  private shortestMatches(text: string, needle: string): Match[] {
    const { starts, ends } = this.boundaries(text);
    const matches = starts.flatMap((start) => {
      const end = ends.find((end) => end > start && this.equals(text.slice(start, end), needle));
      return end === undefined ? [] : [{ start, end }];
    });
    return matches.filter((outer) => !matches.some((inner) => inner.start > outer.start && inner.end <= outer.end));
  }

  private boundaries(text: string): Boundaries {
    if (this.last?.text !== text) this.last = { text, ...this.findBoundaries(text) };
    return this.last;
  }

  private findBoundaries(text: string): Boundaries {
    const elements = new Set(Array.from(this.segmenter.segment(text), ({ index }) => index)).add(text.length);
    const starts: number[] = [];
    const ends: number[] = [];
    for (let at = 0; at <= text.length; at++) {
      const left = text.slice(0, at);
      const right = text.slice(at);
      const isBetween = elements.has(at) || left.endsWith("\r");
      const mark = /^\p{M}/u.exec(right)?.[0];
      if (!isBetween && !(mark && this.comparePrimaries(mark, "\0") !== 0)) continue;
      if (!this.options.splitContractions && this.isContraction(left, right)) continue;
      ends.push(at);
      if (isBetween) starts.push(at);
    }
    return { starts, ends };
  }

  private isContraction(left: string, right: string): boolean {
    // Each length is tried, as what follows can hide the change.
    const elements = Array.from(this.segmenter.segment(right), ({ segment }) => segment);
    const interacts = [1, 2, 3]
      .map((length) => elements.slice(0, length).join(""))
      .some((head) => !this.equals(left + head, `${left}\u034f${head}`));
    if (!interacts) return false;
    const keepsItsPrimaries =
      this.comparePrimaries(left, left + right) <= 0 && this.comparePrimaries(left + right, `${left}\uffff`) < 0;
    return !(keepsItsPrimaries && /^[\p{Lm}\p{P}]/u.test(right));
  }

  private comparePrimaries(a: string, b: string): number {
    return this.base.compare(this.expandSharpS(a), this.expandSharpS(b));
  }

  private expandSharpS(text: string): string {
    const { sensitivity } = this.options;
    return sensitivity === "base" || sensitivity === "accent" ? text.replace(/[ßẞ]/g, "ss") : text;
  }
}
