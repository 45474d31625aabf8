// Finds the parts of an input that are UTF-8, among legacy text. A *bad byte*, one that is invalid as UTF-8, is legacy
// text: that is a fact. A run of valid ones may be either, so it is weighed, and `Evidence` says when that is enough.

import { CESU_PAIR_LENGTH, endOfLine, isContinuation, skipAscii, startOfLine } from "@selvage/bytes";
import type { Input, Next, Watch } from "../../base/input";
import { continuesScript, cutLength } from "./cut-character";
import { Evidence, type Part } from "./evidence";
import type { ReadLegacy } from "./legacy-page";
import { characterLength, LONGEST_RUN, Run } from "./run";
import { legacySkipper } from "./skip-legacy";
import type { Kind } from "./word-cost";

/** How many bytes of a line are searched for a bad one. */
const LINE_REACH = 2 * LONGEST_RUN;

export interface Utf8Part extends Part {
  /** Set if it is only what is left of one character. */
  isCut?: true;
}

export class Utf8Finder {
  readonly #evidence: Evidence;
  /** How far the input has been looked at, and where the line there starts. */
  #offset: number;
  #lineStart: number;
  /** The offset in the input of the bytes at hand. Private methods count from there. */
  #base = 0;

  /** The search starts at `offset`. With `isMixed`, that the input has UTF-8 needs no more proof. */
  constructor(
    private readonly readLegacy: ReadLegacy,
    offset: number,
    isMixed = false,
    private readonly skipper: typeof legacySkipper = legacySkipper,
  ) {
    this.#evidence = new Evidence(readLegacy, isMixed);
    this.#offset = this.#lineStart = offset;
  }

  /** Takes note that the input was UTF-8, in that script, from `start` until here. */
  startAfterUtf8(start: number, script: Kind | undefined): void {
    this.#evidence.addUtf8({ start, end: this.#offset }, script);
  }

  /** All that lies before this offset, and is in no part that was found, is ASCII or legacy text. */
  get settled(): number {
    return this.#evidence.candidate?.start ?? this.#offset;
  }

  /** The parts in UTF-8 that the latest bytes bring to light, in order. */
  *find({ bytes, start: base, next }: Input): Generator<Utf8Part> {
    const evidence = this.#evidence;
    this.#base = base;
    const skip = this.skipper(bytes);
    let i = this.#passAscii(bytes, this.#offset - base);
    for (; i < bytes.length; i = this.#passAscii(bytes, i)) {
      const length = characterLength(bytes, i);
      if (this.#mustWait(bytes, i, length, next)) break;
      if (length > 0) {
        const run = new Run(bytes, i, (evidence.legacy?.end ?? -Infinity) - base);
        i = run.end;
        const found = run.isTooShort && evidence.legacy && !evidence.isMixed ? undefined : this.#addRun(bytes, run);
        if (found) yield found;
        continue;
      }
      const cut = this.#cutAt(bytes, i);
      if (cut > 0) {
        const found = { start: base + i, end: base + i + cut };
        evidence.addUtf8(found, undefined);
        yield { ...found, isCut: true };
        i += cut;
      } else {
        // Crowded characters prove nothing, so the fast path may pass over them.
        const end = evidence.isMixed ? i + 1 : skip(i + 1);
        evidence.addLegacy(base + i, base + end);
        i = end;
      }
    }
    if (next !== "more") evidence.dropCandidate();
    this.#offset = base + i;
  }

  #passAscii(bytes: Uint8Array, start: number): number {
    const end = skipAscii(bytes, start);
    const base = this.#base;
    const lineStart = startOfLine(bytes, end, start);
    if (lineStart > start) this.#lineStart = base + lineStart;
    this.#evidence.passAscii(base + end, lineStart > start);
    return end;
  }

  #addRun(bytes: Uint8Array, run: Run): Part | undefined {
    const evidence = this.#evidence;
    const start = this.#base + run.start;
    const bad = this.#followsBadByte(start) ? run.start : badByteInLine(bytes, run.start);
    // A character that was cut is no legacy text.
    const isClean = bad === undefined || (evidence.isInUtf8 && cutLength(bytes, bad) > 0);
    const followsUtf8 = evidence.isInUtf8 && evidence.utf8End! > this.#lineStart;
    return evidence.addRun(run, { start, end: start + run.end - run.start, isClean, followsUtf8 });
  }

  /** Whether the line has a bad byte shortly before `offset` of the input. */
  #followsBadByte(offset: number): boolean {
    return (this.#evidence.legacy?.end ?? 0) > Math.max(this.#lineStart, offset - LINE_REACH);
  }

  /** The length of what is left of a UTF-8 character at the bad byte, or 0 if that is legacy text. */
  #cutAt(bytes: Uint8Array, offset: number): number {
    const evidence = this.#evidence;
    if (!evidence.isMixed || evidence.candidate) return 0;
    const at = this.#base + offset;
    // `tail -c` can leave the last two bytes of a character.
    const opensCut = at === 0 && isContinuation(bytes[0]) && isContinuation(bytes[1]);
    if (opensCut && [2, 5].every((start) => characterLength(bytes, start) === 3) && !badByteInLine(bytes, 2)) return 2;

    const length = evidence.isInUtf8 ? cutLength(bytes, offset) : 0;
    const continuesWord = at === evidence.utf8End && bytes[offset - 1]! >= 0x80;
    if (length === 0 || continuesWord) return length;
    const isFirstFault = evidence.legacyLength === 0 && badByteInLine(bytes, offset + length) === undefined;
    return isFirstFault && continuesScript(bytes, offset, length, evidence.script, this.readLegacy) ? length : 0;
  }

  /** For a stream: whether bytes that have yet to come bear on the character or bad sequence at `offset`. */
  #mustWait(bytes: Uint8Array, offset: number, length: number, next: Next): boolean {
    const { isInUtf8 } = this.#evidence;
    if (next !== "more") return next === "pause" && length === 0 && isInUtf8;
    if (bytes.length - offset >= LINE_REACH + 2 * CESU_PAIR_LENGTH) return false;
    const at = this.#base + offset;
    if (length <= 0 && !isInUtf8 && at > 0) return isUnfinished(bytes, offset);
    // In a line that has shown a bad byte, the end of the word is enough.
    if (length > 0 && this.#followsBadByte(at)) return isUnfinished(bytes, new Run(bytes, offset, -1).to);
    return endOfLine(bytes, offset, bytes.length + 1) > bytes.length;
  }
}

/** Notices UTF-8 in legacy text that is being read. */
export function watchForUtf8(finder: Utf8Finder): Watch {
  return (input) => {
    const [first] = finder.find(input);
    return first && { offset: first.start, other: "UTF-8" };
  };
}

/** The first bad byte from `start` on, if it is near and in the same line. */
function badByteInLine(bytes: Uint8Array, start: number): number | undefined {
  const end = endOfLine(bytes, start, Math.min(bytes.length, start + LINE_REACH));
  let offset = start;
  while (offset < end && characterLength(bytes, offset) > 0) offset += characterLength(bytes, offset);
  return offset < end ? offset : undefined;
}

/** Whether more bytes could make a character, or a pair in CESU-8, at `offset`. */
function isUnfinished(bytes: Uint8Array, offset: number): boolean {
  if (offset === bytes.length || characterLength(bytes, offset) === 0) return true;
  return bytes.length - offset < CESU_PAIR_LENGTH && bytes[offset] === 0xed && bytes[offset + 1]! >> 4 === 0xa;
}
