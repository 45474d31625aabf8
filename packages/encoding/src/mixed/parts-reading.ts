import {
  codePointAt,
  isLineEnd,
  type Judge,
  LONGEST_LINE,
  lineEnd,
  type Run,
  skipLegacy,
  skipUtf8,
  startOfLine,
} from "@selvage/evidence";
import { CHECK_FALLBACK } from "../advice";
import { ByteQueue } from "../byte-queue";
import { part } from "../bytes";
import { readUtf8 } from "../codecs/utf8";
import { invalidSequence, mixedInput, type Pass, type Reading } from "../reading";
import type { Setup } from "../setup";
import { WINDOW, windowEnd } from "../sniffing/fallback";
import { isUtf8 } from "../sniffing/scan";

/** In input that starts as UTF-8, the judge learns its scripts from the lines in so many bytes. */
const LESSON = 4096;

/**
 * Reads narrow input line by line, each part as UTF-8 or in the fallback, as the judge says. With `onInvalid: "throw"`
 * the input was taken for legacy text, and a part in UTF-8 is an error.
 */
export class PartsReading implements Pass {
  readonly #setup: Setup;
  readonly #judge: Judge;
  readonly #held = new ByteQueue();
  /** Where in the whole input the held bytes start. */
  #offset: number;
  readonly #lessonEnd: number;
  /** How many of the held bytes have been read. */
  #done: number;
  /** Whether the bytes from there on are UTF-8. ASCII joins the part before it. */
  #inUtf8: boolean;
  /** Set while a legacy line waits for the bytes that the fallback's sample is drawn from. */
  #awaitsWindow = false;
  #legacy: Reading | undefined;
  #text = "";

  /** @param context How many bytes at the start have been read already, and only help to judge the first word. */
  constructor(setup: Setup, judge: Judge, offset: number, context: number) {
    this.#setup = setup;
    this.#judge = judge;
    this.#offset = offset;
    this.#lessonEnd = offset + LESSON;
    this.#done = context;
    this.#inUtf8 = judge.legacy === undefined;
  }

  take(chunk: Uint8Array, final: boolean): string {
    const bytes = this.#held.with(chunk);
    const canGoOn = this.#awaitsWindow ? bytes.length >= WINDOW : bytes.length >= LONGEST_LINE || chunk.some(isLineEnd);
    const end = final || canGoOn ? this.#judgeLines(bytes, final) : 0;
    if (end > this.#done || final) this.#readUpTo(bytes, end, final);
    this.#held.hold(bytes, end);
    this.#offset += end;
    this.#done -= end;
    const text = this.#text;
    this.#text = "";
    return text;
  }

  /** Judges each whole line, and returns where the rest starts. */
  #judgeLines(bytes: Uint8Array, final: boolean): number {
    let start = 0;
    let doubt = -1;
    while (start < bytes.length) {
      if (doubt < start) {
        doubt = this.#findDoubt(bytes, start);
        start = startOfLine(bytes, doubt, start);
      }
      const end = lineEnd(bytes, start, final);
      if (end === undefined || !this.#judgeLine(bytes, start, end, final)) break;
      start = end;
    }
    return start;
  }

  /** An offset such that the lines from `start` to it are all of the kind that the input has been so far. */
  #findDoubt(bytes: Uint8Array, start: number): number {
    if (this.#judge.legacy)
      return this.#judge.hasUtf8 ? start : skipLegacy(bytes, start, this.#judge.legacy.isMultiByte);
    if (this.#offset + start < this.#lessonEnd) return start;
    return skipValid(bytes, start);
  }

  /** Returns false if the line has to wait for more bytes. */
  #judgeLine(bytes: Uint8Array, start: number, end: number, final: boolean): boolean {
    const judge = this.#judge;
    const proven = judge.provenLine(bytes, start, end);
    if (proven) {
      this.#enter(bytes, proven, true);
      return true;
    }
    const runs = judge.runsOf(bytes, start, end);
    const firstLegacy = judge.legacy ? undefined : runs.find(({ kind }) => kind === "legacy");
    if (firstLegacy) {
      const fallback = this.#setup.fallback!;
      this.#awaitsWindow = fallback.name === undefined && !final && bytes.length < start + WINDOW;
      if (this.#awaitsWindow) return false;
      fallback.nameFor(part(bytes, start), 0);
      judge.legacy = fallback.asLegacy();
      judge.assumeUtf8();
      if (!judge.legacy)
        throw invalidSequence("utf-8", this.#offset + firstLegacy.start, bytes[firstLegacy.start]!, CHECK_FALLBACK);
    }
    if (!judge.legacy && this.#offset + start < this.#lessonEnd) for (const run of runs) judge.learn(bytes, run);
    const verdicts = judge.legacy && judge.judgeLine(bytes, runs);
    for (const [index, run] of runs.entries()) this.#enter(bytes, run, verdicts?.[index] ?? true);
    return true;
  }

  #enter(bytes: Uint8Array, run: Run, isUtf8: boolean): void {
    const isDamaged = isUtf8 && run.kind !== "valid";
    if (isUtf8 === this.#inUtf8 && !isDamaged) return;
    this.#readUpTo(bytes, run.start, false);
    if (this.#setup.onInvalid === "throw")
      throw mixedInput(this.#setup.fallback!.name!, "UTF-8", this.#offset + run.start);
    this.#text += this.#legacy?.endPart() ?? "";
    this.#inUtf8 = isUtf8;
    if (isDamaged) {
      this.#text += run.kind === "cut" ? "\ufffd" : readCesuPair(bytes, run.start);
      this.#done = run.end;
    }
  }

  #readUpTo(bytes: Uint8Array, end: number, final: boolean): void {
    const piece = part(bytes, this.#done, end);
    if (this.#inUtf8) {
      this.#text += readUtf8(piece, true).text;
    } else {
      this.#legacy ??= this.#setup.open(this.#setup.fallback!.name!, 0, CHECK_FALLBACK);
      this.#text += this.#legacy.takeAt(this.#offset + this.#done, piece, final);
    }
    this.#done = end;
  }
}

/** The offset of the first byte from `start` on that is not valid UTF-8, or the length. */
function skipValid(bytes: Uint8Array, start: number): number {
  let offset = start;
  while (offset < bytes.length) {
    const end = windowEnd(bytes, offset);
    if (!isUtf8(part(bytes, offset, end))) return skipUtf8(bytes, offset, bytes.length);
    offset = end;
  }
  return offset;
}

function readCesuPair(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(codePointAt(bytes, offset, 3), codePointAt(bytes, offset + 3, 3));
}
