// Adds up the evidence for UTF-8 in one input, in bits, and says when it is enough. The rules:
//
// A. A change to UTF-8 costs log2 of the legacy bytes since the last one. So a long input needs more evidence.
// B. The input is mixed only once the evidence beyond that cost adds up to `PROOF`. Until then it is all legacy text.
// C. A word adds its bits less `CHANCE` to that proof. It adds none next to a bad byte, and seldom when repeated.
// D. A clean line, one with no bad byte, is in one encoding: likelier that of the line before, or of most of the input.
// E. That the encoding changes inside lines, and not only between them, needs a proof of its own.
//
// A word in the legacy encoding's own letters weighs enough for all of these: see legacy-page.ts.
//
// Take "José René" with "José" in windows-1252. The run "é" of "René" costs 34 bits more as "Ã©". Its line has a bad
// byte, which leaves 30, and rule C counts 25 of them. The change costs log2(2) after one legacy byte, so 24 are left,
// which is proof. After 100 KB of legacy text the change would cost 17, and that would not be enough.
//
// `pnpm --filter @selvage/encoding run measure` shows the effect of changing a number.

import { WINDOW } from "../fallback";
import type { ReadLegacy } from "./legacy-page";
import { type Run, type Weigh, weigher } from "./run";
import { type Kind, scriptOf } from "./word-cost";

export const PROOF = 16;
/** Any word can have so many bits by chance. */
const CHANCE = 5;
/** What it costs to change the encoding inside a line, or to leave UTF-8 where no bad byte shows that. */
const CHANGE = 4;
/** How many words are remembered for rule C. */
const MOST_WORDS = 4096;

/** Text in one encoding. Offsets count from the start of the whole input. */
export interface Part {
  start: number;
  end: number;
}

/** Where a run stands in the input. */
export interface Place extends Part {
  /** Whether its line has no bad byte. */
  isClean: boolean;
  /** Whether UTF-8 comes before it in its line, with no bad byte between. */
  followsUtf8: boolean;
}

/** The runs since the last bad byte, which may yet turn out to be UTF-8. */
interface Candidate extends Part {
  bits: number;
  /** The bits that count under rule C, and how many words were repeats. */
  proof: number;
  repeats: number;
  isClean: boolean;
  script?: Kind | undefined;
}

export class Evidence {
  candidate: Candidate | undefined;
  /** The legacy text since the last UTF-8: from its first bad byte to its last. */
  legacy: Part | undefined;
  /** Where the last UTF-8 ended, and its script. */
  utf8End: number | undefined;
  script: Kind | undefined;
  /** How many bytes of legacy text came before that, and how many of UTF-8. */
  legacyLength = 0;
  #utf8Length = 0;
  /** How many more bits rule B asks for. */
  #missing: number;
  #changesInLines = false;
  readonly #words = new Set<string>();
  readonly #weigh: Weigh;

  /** With `isMixed`, rule B is met already. */
  constructor(readLegacy: ReadLegacy, isMixed: boolean) {
    this.#weigh = weigher(readLegacy);
    this.#missing = isMixed ? 0 : PROOF;
  }

  get isMixed(): boolean {
    return this.#missing === 0;
  }

  /** Whether the last non-ASCII bytes were UTF-8. */
  get isInUtf8(): boolean {
    return this.utf8End !== undefined && this.legacy === undefined;
  }

  /** Takes note of text that is known to be UTF-8 without weighing. */
  addUtf8({ start, end }: Part, script: Kind | undefined): void {
    this.#takeAsUtf8({ start, end }, script);
    this.#changesInLines = true;
  }

  addLegacy(start: number, end: number): void {
    this.dropCandidate();
    this.legacy ??= { start, end };
    this.legacy.end = end;
  }

  /** Adds a run to the candidate. Returns the candidate, if that makes it UTF-8. */
  addRun(run: Run, { start, end, isClean, followsUtf8 }: Place): Part | undefined {
    // "小" in GBK is also "С". If a Latin word in UTF-8 follows, that must not make the Cyrillic letter UTF-8 too.
    const earlier = this.candidate?.script;
    if (earlier && (scriptOf(run.text) ?? earlier) !== earlier && this.candidate!.bits < CHANCE) this.dropCandidate();
    this.candidate ??= { start, end, bits: 0, proof: 0, repeats: 0, isClean };
    const { candidate } = this;
    candidate.end = end;
    if (isClean && followsUtf8) return this.#takeAsUtf8(candidate, candidate.script);

    const bits = this.#weigh(run, isClean, this.script) + (followsUtf8 ? CHANGE : isClean ? 0 : -CHANGE);
    candidate.bits += bits;
    candidate.script = scriptOf(run.text) ?? candidate.script;
    if (!this.isMixed && bits > CHANCE && !run.isCrowded && this.#counts(run.text)) candidate.proof += bits - CHANCE;

    if (this.#isEnough(candidate, isClean, followsUtf8)) {
      this.#changesInLines ||= !isClean;
      return this.#takeAsUtf8(candidate, candidate.script);
    }
    candidate.isClean &&= isClean;
    if (!isClean && candidate.bits <= 0) this.dropCandidate();
    return undefined;
  }

  /** Gives up a candidate that is old, or that ends a line with the evidence against it. */
  passAscii(end: number, hasLineEnd: boolean): void {
    const { candidate } = this;
    if (candidate && ((hasLineEnd && candidate.bits <= -CHANGE) || end - candidate.start > WINDOW))
      this.dropCandidate();
  }

  /** Reads the candidate as legacy text. If it is clean and fell short only of rule B, it still leaves less to prove. */
  dropCandidate(): void {
    const surplus = this.candidate?.isClean ? this.#surplus(this.candidate) : 0;
    this.candidate = undefined;
    if (this.isMixed || surplus <= 0) return;
    this.#missing = Math.max(Number.MIN_VALUE, this.#missing - surplus); // Not 0, which would mean proven.
    this.#endLegacy();
  }

  #isEnough(candidate: Candidate, isClean: boolean, followsUtf8: boolean): boolean {
    if (!this.isMixed) return this.#surplus(candidate) >= this.#missing;
    // Rule D.
    const legacyLength = this.legacyLength + (this.legacy ? this.legacy.end - this.legacy.start : 0);
    const majority = Math.max(0, Math.log2(this.#utf8Length / (legacyLength + 1)));
    if (isClean) return candidate.bits > this.#costOfChange - majority;
    // Rule E.
    const firstInLine = followsUtf8 || this.#changesInLines ? 0 : Math.max(0, PROOF - majority);
    return candidate.bits > this.#costOfChange + firstInLine;
  }

  /** Rule A. */
  get #costOfChange(): number {
    if (this.legacy) return Math.log2(this.legacy.end - this.legacy.start + 1);
    return this.isInUtf8 ? -CHANGE : 0;
  }

  /** Rule B. */
  #surplus({ bits, proof }: Candidate): number {
    return Math.min(bits, proof) - this.#costOfChange;
  }

  /** Rule C: a new word counts. Of the repeats with no bad byte between them, only the 4th, the 16th and so on do. */
  #counts(word: string): boolean {
    if (this.#words.size === MOST_WORDS) this.#words.clear();
    const isNew = !this.#words.has(word);
    this.#words.add(word);
    if (isNew) return true;
    const repeats = ++this.candidate!.repeats;
    return repeats > 1 && Math.log2(repeats) % 2 === 0;
  }

  #takeAsUtf8({ start, end }: Part, script: Kind | undefined): Part {
    // The ASCII between two parts in UTF-8 joins them.
    this.#utf8Length += end - (this.isInUtf8 ? this.utf8End! : start);
    this.#endLegacy();
    this.utf8End = end;
    this.script = script ?? this.script;
    this.candidate = undefined;
    this.#missing = 0;
    return { start, end };
  }

  #endLegacy(): void {
    if (this.legacy) this.legacyLength += this.legacy.end - this.legacy.start;
    this.legacy = undefined;
  }
}
