import { isWordEnd } from "./lines";
import { CESU_PAIR_LENGTH, isCesuPair, isContinuation, sequenceLength } from "./sequences";
import { NO_SCRIPT, PROOF, type Weight, weigh } from "./weigh";

// In points of evidence, as in weigh.ts. Part of a word is valid UTF-8 by chance far more often than a whole word is.
/** For each side of a valid run on which the word goes on with a byte that is not UTF-8. */
export const STRAY_BESIDE = -1;
/** The same, where two or more such bytes touch the run. */
export const LEGACY_BESIDE = -12;
/** In place of those, where the word ends with most of one more character. */
export const CUT_AFTER = 2;

/** Some non-ASCII bytes of one line, with any ASCII between them. */
export interface Run extends Weight {
  /**
   * - "valid": UTF-8, within one word
   * - "cesu": one surrogate pair in CESU-8
   * - "cut": perhaps what is left of a UTF-8 character
   * - "legacy": anything else
   */
  kind: "valid" | "cesu" | "cut" | "legacy";
  start: number;
  end: number;
  /** The bounds of a valid run with the ASCII part of its word. */
  wordStart: number;
  wordEnd: number;
  /** Whether a valid run is all of its word. */
  isWholeWord: boolean;
}

/** The runs of the line from `start` to `end`, in order. Only ASCII lies between them. */
export function findRuns(bytes: Uint8Array, start: number, end: number): Run[] {
  const runs: Run[] = [];
  let last: Run | undefined;
  for (let i = start; i < end; ) {
    if (bytes[i]! < 0x80) {
      i++;
      continue;
    }
    // Most legacy bytes show by the next byte that they start no character, whole or cut.
    const mayStart = i + 1 === end || isContinuation(bytes[i + 1]) || isWordEnd(bytes[i + 1]!);
    const run = !mayStart ? undefined : runAt(bytes, i, last?.end ?? start, end, last);
    if (run === undefined && last?.kind === "legacy") {
      last.end = i + 1;
    } else {
      last = run ?? newRun("legacy", i, i + 1);
      runs.push(last);
    }
    i = last.end;
  }
  for (let index = 0; index < runs.length; index++) {
    if (runs[index]!.kind === "valid") weighRun(bytes, runs[index]!, runs[index - 1], runs[index + 1]);
  }
  return runs;
}

function newRun(kind: Run["kind"], start: number, end: number): Run {
  const points = kind === "cesu" ? PROOF : 0;
  return { kind, start, end, wordStart: start, wordEnd: end, isWholeWord: true, points, script: NO_SCRIPT };
}

/** The run that starts at `start`, unless that is a legacy byte. Its word lies between `floor` and `limit`. */
function runAt(bytes: Uint8Array, start: number, floor: number, limit: number, last: Run | undefined): Run | undefined {
  const length = sequenceLength(bytes, start);
  if (length > 0) return start + length <= limit ? validRun(bytes, start, floor, limit) : undefined;
  if (isCesuPair(bytes, start) && start + CESU_PAIR_LENGTH <= limit)
    return newRun("cesu", start, start + CESU_PAIR_LENGTH);
  // `tail -c` can leave the last two bytes of a character.
  if (start === floor && last === undefined && endsCutCharacter(bytes, start + 2))
    return newRun("cut", start, start + 2);
  const end = length === 0 ? limit : Math.min(limit, start - length);
  const endsWord = end === limit || isWordEnd(bytes[end]!);
  // One bad byte between two characters is more often a stray than what is left of a third.
  const standsApart = endsWord || (end - start > 1 && sequenceLength(bytes, end) > 1);
  return standsApart && looksCut(bytes, start, end, last) ? newRun("cut", start, end) : undefined;
}

function validRun(bytes: Uint8Array, start: number, floor: number, limit: number): Run {
  const run = newRun("valid", start, start);
  while (run.wordStart > floor && !isWordEnd(bytes[run.wordStart - 1]!)) run.wordStart--;
  while (run.wordEnd < limit && !isWordEnd(bytes[run.wordEnd]!)) {
    const length = sequenceLength(bytes, run.wordEnd);
    if (length <= 0 || run.wordEnd + length > limit) break;
    run.wordEnd += length;
    if (length > 1) run.end = run.wordEnd;
  }
  return run;
}

/** Whether the bad sequence from `start` to `end` is more like the start of a UTF-8 character than like legacy text. */
function looksCut(bytes: Uint8Array, start: number, end: number, last: Run | undefined): boolean {
  const lead = bytes[start]!;
  if (lead < 0xc3 || lead > 0xf0) return false;
  // Punctuation or an emoji.
  if (end - start > 1 && (lead === 0xe2 ? bytes[start + 1]! <= 0x82 : lead === 0xf0 && bytes[start + 1] === 0x9f))
    return true;
  // An accented letter: these leads are capitals in most legacy encodings, and they follow a small letter here.
  if (lead <= 0xc5) return bytes[start - 1]! >= 0x61 && bytes[start - 1]! <= 0x7a;
  // A letter like the one before it: another of three bytes, or one of two bytes with nearly the same lead.
  if (last?.kind !== "valid" || last.end !== start) return false;
  const previousLead = bytes[start - (lead < 0xe0 ? 2 : 3)]!;
  return lead < 0xe0 ? Math.abs(lead - previousLead) <= 1 : previousLead >= 0xe0 && previousLead !== 0xe2;
}

/** Whether two continuation bytes come before `offset`, and a character that has as many starts there. */
export function endsCutCharacter(bytes: Uint8Array, offset: number): boolean {
  return isContinuation(bytes[offset - 2]) && isContinuation(bytes[offset - 1]) && sequenceLength(bytes, offset) > 2;
}

/** Where to start weighing a word. The ASCII byte after a legacy byte may be the second half of a CJK character. */
export function weighedFrom(wordStart: number, runStart: number, followsStray: boolean): number {
  return followsStray ? Math.min(wordStart + 1, runStart) : wordStart;
}

function weighRun(bytes: Uint8Array, run: Run, before: Run | undefined, after: Run | undefined): void {
  const followsStray = before?.end === run.wordStart && before.kind !== "cesu";
  const precedesStray = after?.start === run.wordEnd && after.kind !== "cesu";
  const { points, script } = weigh(bytes, weighedFrom(run.wordStart, run.start, followsStray), run.wordEnd);
  run.points = points;
  run.script = script;
  run.isWholeWord = !followsStray && !precedesStray;
  if (followsStray)
    run.points += before.end === run.start && isLegacyAt(bytes, before, run.start - 2) ? LEGACY_BESIDE : STRAY_BESIDE;
  if (!precedesStray) return;
  if (after.kind === "cut" && after.end - after.start > 1) run.points += CUT_AFTER;
  else run.points += after.start === run.end && isLegacyAt(bytes, after, run.end + 1) ? LEGACY_BESIDE : STRAY_BESIDE;
}

function isLegacyAt(bytes: Uint8Array, { kind, start, end }: Run, offset: number): boolean {
  return kind === "legacy" && offset >= start && offset < end && bytes[offset]! >= 0x80;
}
