import { looksGarbled } from "./garbled";
import { lineEnd, startOfLine } from "./lines";
import { findRuns, type Run } from "./runs";
import { isContinuation, skipUtf8 } from "./sequences";
import { skipLegacy } from "./skip-legacy";
import { leadGroup, mayBeStub } from "./stubs";
import { isAlphabetWord, NO_SCRIPT, PROOF, PROOF_AGAINST_CJK } from "./weigh";

/** How many bytes of a line `provenLine` weighs. */
const OPENING = 32;

/** The encoding of the parts that are not UTF-8. */
export interface LegacyEncoding {
  isMultiByte: boolean;
  /** The text of one word, or undefined if it is not valid in the encoding. */
  read(word: Uint8Array): string | undefined;
}

/** What some lines hold. */
export interface Survey {
  /** How many non-ASCII characters are valid UTF-8. */
  valid: number;
  /** How many bytes are legacy text, and how many characters are cut or in CESU-8. */
  legacy: number;
  damaged: number;
  /** Where the first text that is proven to be UTF-8 starts. */
  proof: number | undefined;
  /** The valid runs that prove nothing so far. */
  unproven: Run[];
}

/** Tells which runs of one input are UTF-8, line by line. Earlier lines help with runs that could be either. */
export class Judge {
  /** Until this is set, only the UTF-8 reading of a run can prove anything. */
  legacy: LegacyEncoding | undefined;
  /** The scripts that the input is known to have in UTF-8. */
  readonly #scripts = new Set<number>();
  /** The groups of the lead bytes that it is known to have in UTF-8. */
  readonly #leads = new Set<number>();
  /** Whether a line has had bad bytes that cannot be a cut character. */
  #hasLegacy = false;

  /** Whether the input is known to have any UTF-8. */
  get hasUtf8(): boolean {
    return this.#scripts.size > 0;
  }

  /** Takes note that the input has UTF-8, though no run has proven it. */
  assumeUtf8(): void {
    this.#scripts.add(NO_SCRIPT);
  }

  /** Takes note that the input has legacy text, whose lines may pass unseen. */
  assumeLegacy(): void {
    this.#hasLegacy = true;
  }

  /** Takes note of a run that is known to be UTF-8. */
  learn(bytes: Uint8Array, run: Run): void {
    this.#scripts.add(NO_SCRIPT).add(run.script);
    this.#leads.add(leadGroup(bytes[run.start]!));
  }

  /** The runs of a line. In UTF-8 with no legacy text so far, the start of a character of its scripts is a cut one. */
  runsOf(bytes: Uint8Array, start: number, end: number): Run[] {
    const runs = findRuns(bytes, start, end);
    if (this.#hasLegacy) return runs;
    const [run, another] = runs.filter(({ kind }) => kind === "legacy");
    if (run === undefined) return runs;
    const isStub = (isMultiByte?: boolean): boolean => mayBeStub(bytes, run, run !== runs[0], isMultiByte);
    this.#hasLegacy = another !== undefined || !isStub(true);
    if (!this.#hasLegacy && this.#leads.has(leadGroup(bytes[run.start]!)) && isStub(this.legacy?.isMultiByte))
      run.kind = "cut";
    return runs;
  }

  /** Reads the lines from `start` to the end of `bytes`, and learns from them. */
  survey(bytes: Uint8Array, start: number): Survey {
    const survey: Survey = { valid: 0, legacy: 0, damaged: 0, proof: undefined, unproven: [] };
    for (let from = start, to = start; from < bytes.length; from = to) {
      to = lineEnd(bytes, from, true)!;
      for (const run of this.runsOf(bytes, from, to)) {
        if (this.#learnIfProof(bytes, run)) survey.proof ??= run.start;
        else if (run.kind === "valid") survey.unproven.push(run);
        if (run.kind === "cut" || run.kind === "cesu") survey.damaged++;
        else survey[run.kind] += countNonAscii(bytes, run);
      }
    }
    return survey;
  }

  /** Looks again for proof in the bytes of a survey, once `legacy` is set. */
  review(bytes: Uint8Array, survey: Survey): void {
    for (const run of survey.unproven) {
      if (this.#learnIfProof(bytes, run)) survey.proof = Math.min(survey.proof ?? run.start, run.start);
    }
  }

  /** Where the first text that is proven to be UTF-8 starts, in lines that are expected to be legacy text. */
  findProof(bytes: Uint8Array): number | undefined {
    for (let from = 0, doubt = -1; from < bytes.length; ) {
      if (doubt < from) {
        doubt = skipLegacy(bytes, from, this.legacy?.isMultiByte);
        if (doubt === bytes.length) break;
        from = startOfLine(bytes, doubt, from);
      }
      const to = lineEnd(bytes, from, true)!;
      const proof = findRuns(bytes, from, to).find((run) => this.#learnIfProof(bytes, run));
      if (proof) return proof.start;
      from = to;
    }
    return undefined;
  }

  /**
   * A run that stands for the whole line, if that is valid and its first words prove UTF-8. This spares the weighing of
   * every word in long lines.
   */
  provenLine(bytes: Uint8Array, start: number, end: number): Run | undefined {
    if (end - start < 2 * OPENING || skipUtf8(bytes, start, end) < end) return undefined;
    const runs = findRuns(bytes, start, start + OPENING);
    const proof = runs.find(({ points }) => points >= PROOF);
    if (proof) this.learn(bytes, proof);
    return proof && runs[0];
  }

  /** For each of the runs of one line, whether it is UTF-8. */
  judgeLine(bytes: Uint8Array, runs: readonly Run[]): boolean[] {
    const hasLegacy = runs.some(({ kind }) => kind === "legacy");
    const verdicts = runs.map((run) => this.#learnIfProof(bytes, run));
    if (!this.hasUtf8) return verdicts;
    const hasProof = verdicts.includes(true);
    for (const [index, run] of runs.entries()) {
      if (verdicts[index] || run.kind === "legacy") continue;
      if (!hasLegacy && (hasProof || !this.#hasLegacy)) verdicts[index] = true;
      else if (run.kind === "cut")
        verdicts[index] = hasProof ? verdicts[index - 1] !== false : this.#isCut(runs, verdicts, index);
      else if (hasProof || !hasLegacy) verdicts[index] = this.#isLikely(bytes, run, hasLegacy);
    }
    return verdicts;
  }

  /** A cut character in a line that proves nothing: it counts if all of the line before it is UTF-8. */
  #isCut(runs: readonly Run[], verdicts: readonly boolean[], index: number): boolean {
    return index === 0 ? runs.length === 1 : verdicts[index - 1]! && runs[index + 1]?.kind !== "legacy";
  }

  #learnIfProof(bytes: Uint8Array, run: Run): boolean {
    const isProof = run.points >= PROOF || (run.kind === "valid" && this.#isProofAgainstLegacy(bytes, run));
    if (isProof) this.learn(bytes, run);
    return isProof;
  }

  #isProofAgainstLegacy(bytes: Uint8Array, run: Run): boolean {
    const { legacy } = this;
    if (legacy === undefined) return false;
    if (!legacy.isMultiByte)
      return (run.isWholeWord && isAlphabetWord(run)) || (run.points > 0 && isOdd(legacy, bytes, run));
    // Inside a word we cannot tell where the characters of a CJK encoding begin.
    return run.isWholeWord && (run.points >= PROOF_AGAINST_CJK || isOdd(legacy, bytes, run));
  }

  /** Whether a valid run that proves nothing is UTF-8, in input that is known to be mixed. */
  #isLikely(bytes: Uint8Array, run: Run, besideLegacy: boolean): boolean {
    const { legacy } = this;
    const fits = run.points >= 0;
    if (legacy?.isMultiByte === false && (fits || !besideLegacy) && isOdd(legacy, bytes, run)) return true;
    return fits && (run.isWholeWord || !besideLegacy) && this.#scripts.has(run.script);
  }
}

/** Whether the legacy encoding makes nonsense of the run's word. */
function isOdd(legacy: LegacyEncoding, bytes: Uint8Array, run: Run): boolean {
  // A legacy letter before the run is part of the word.
  const start = !run.isWholeWord && bytes[run.wordStart - 1]! >= 0x80 ? run.wordStart - 1 : run.wordStart;
  const text = legacy.read(bytes.subarray(start, run.wordEnd));
  if (text === undefined) return true;
  return !legacy.isMultiByte && looksGarbled(text);
}

/** Counts the characters of a valid run, or the bytes of a legacy one. */
function countNonAscii(bytes: Uint8Array, { kind, start, end }: Run): number {
  let count = 0;
  for (let i = start; i < end; i++) if (bytes[i]! >= 0x80 && (kind === "legacy" || !isContinuation(bytes[i]))) count++;
  return count;
}
