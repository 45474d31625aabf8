// Finds the parts of an input that are UTF-8, among legacy text. Bytes that are invalid as UTF-8 are legacy text: that
// is a fact. Valid ones may be either, so each run of them is weighed. The rules, in bits of evidence:
//
// 1. A change to UTF-8 costs log2 of the legacy bytes since the last one. So a long input needs more evidence.
// 2. The input is mixed only once the evidence beyond that adds up to `PROOF`. Until then, all of it is legacy text.
// 3. Towards that proof a word counts without its first bits, only if no bad byte crowds it, and hardly when repeated.
// 4. A line with no bad byte is in one encoding, and likelier in that of the line before it.
// 5. That the encoding changes inside lines, and not only between them, needs a proof of its own.
import { HeldBytes } from "../../base/held-bytes";
import type { Next } from "../../base/next";
import { CESU_PAIR_LENGTH, isContinuation } from "../../codecs/utf8-sequences";
import { endOfLine, startOfLine } from "../boundaries";
import { skipAscii, WINDOW } from "../scan";
import type { Watch } from "../watch";
import { continuesScript, cutLength } from "./cut-character";
import { CONTEXT, characterLength, LONGEST_RUN, type ReadLegacy, Run } from "./run";
import { legacySkipper, type Skipper } from "./skip-legacy";
import { type Kind, scriptOf } from "./word-cost";

// `pnpm --filter @selvage/encoding run measure` shows the effect of changing a number.
export const PROOF = 16;
/** Any word can have so many bits by chance. */
const CHANCE = 5;
/** What it costs to change the encoding inside a line, or to leave UTF-8 where no bad byte shows that. */
const CHANGE = 4;
/** A character is crowded if it has a bad byte right after it, or among so many before it. */
const CROWDED = 3;
/** How many bytes of a line are searched for a bad one. */
const LINE_REACH = 2 * LONGEST_RUN;
/** How many words are remembered for rule 3. */
const MOST_WORDS = 4096;

/** Offsets count from the start of the whole input. */
export interface Utf8Part {
  start: number;
  end: number;
  /** Set if it is only what is left of one character. */
  isCut?: true;
}

/** Runs since the last bad byte, which may yet turn out to be UTF-8. */
interface Candidate extends Utf8Part {
  bits: number;
  /** The bits that count under rule 3. */
  proof: number;
  repeats: number;
  script?: Kind | undefined;
}

export class Utf8Finder {
  readonly #held: HeldBytes;
  /** How far the input has been looked at. */
  #offset: number;
  #candidate: Candidate | undefined;
  /** How many more bits rule 2 asks for. */
  #unproven: number;
  readonly #words = new Set<string>();

  /** The legacy text since the last UTF-8: from its first bad byte to its last. */
  #legacy: { start: number; end: number } | undefined;
  /** Where the last UTF-8 ended, and its script. */
  #utf8End: number | undefined;
  #script: Kind | undefined;
  /** How many bytes of each kind there have been before those. */
  #utf8Length = 0;
  #legacyLength = 0;
  #lineStart: number;
  /** Whether a line has had both kinds. */
  #mixesInLines = false;

  /** The input starts at `offset`. With `isMixed`, that needs no more proof. */
  constructor(
    private readonly readLegacy: ReadLegacy,
    offset: number,
    isMixed: boolean,
    private readonly skipper: Skipper = legacySkipper,
  ) {
    this.#held = new HeldBytes(offset);
    this.#offset = this.#lineStart = offset;
    this.#unproven = isMixed ? 0 : PROOF;
  }

  /** Takes note that `length` bytes of UTF-8, in that script, came before the input. */
  followUtf8(length: number, script: Kind | undefined): void {
    this.#utf8End = this.#offset;
    this.#utf8Length = length;
    this.#script = script;
    this.#mixesInLines = true;
  }

  /** All that lies before this offset, and is in no part that was found, is ASCII or legacy text. */
  get settled(): number {
    return this.#candidate?.start ?? this.#offset;
  }

  /** The parts in UTF-8 that the next chunk brings to light, in order. */
  *find(chunk: Uint8Array, next: Next): Generator<Utf8Part> {
    const bytes = this.#held.with(chunk);
    const base = this.#held.offset;
    const skip = this.skipper(bytes);
    let i = this.#passAscii(bytes, this.#offset - base);
    for (; i < bytes.length; i = this.#passAscii(bytes, i)) {
      const length = characterLength(bytes, i);
      if (this.#mustWait(bytes, i, length, next)) break;
      if (length > 0) {
        const run = new Run(bytes, i, (this.#legacy?.end ?? -1) - base);
        i = run.end;
        if (!(run.isScrap && this.#unproven > 0) && this.#addRun(bytes, run)) yield this.#accept();
        continue;
      }
      const cut = this.#cutAt(bytes, i);
      if (cut > 0) {
        this.#utf8End = base + i + cut;
        yield { start: base + i, end: this.#utf8End, isCut: true };
        i += cut;
      } else {
        // Crowded characters prove nothing, so the fast path may pass over them.
        const end = this.#unproven > 0 ? skip(i + 1) : i + 1;
        this.#addLegacy(base + i, base + end);
        i = end;
      }
    }
    if (next !== "more") this.#candidate = undefined;
    this.#offset = base + i;
    this.#held.hold(bytes, Math.max(0, i - CONTEXT - 1));
  }

  get #isInUtf8(): boolean {
    return this.#utf8End !== undefined && this.#legacy === undefined && this.#unproven === 0;
  }

  #passAscii(bytes: Uint8Array, start: number): number {
    const end = skipAscii(bytes, start);
    const base = this.#held.offset;
    const lineStart = startOfLine(bytes, end, start);
    if (lineStart > start) this.#lineStart = base + lineStart;
    const candidate = this.#candidate;
    const isGivenUp =
      candidate && ((lineStart > start && candidate.bits <= -CHANGE) || base + end - candidate.start > WINDOW);
    if (isGivenUp) this.#dropCandidate();
    return end;
  }

  /** Whether bytes that have yet to come bear on the character or bad sequence at `offset`. */
  #mustWait(bytes: Uint8Array, offset: number, length: number, next: Next): boolean {
    if (next !== "more") return next === "pause" && length === 0 && this.#isInUtf8;
    if (bytes.length - offset >= LINE_REACH + 2 * CESU_PAIR_LENGTH) return false;
    if (length <= 0 && !this.#isInUtf8 && this.#held.offset + offset > 0)
      return length === 0 || mayBecomeCesuPair(bytes, offset);
    // In a line that has shown a bad byte, the end of the word is enough.
    if (length > 0 && this.#followsBadByte(this.#held.offset + offset)) {
      const { to } = new Run(bytes, offset, -1);
      return to === bytes.length || characterLength(bytes, to) === 0 || mayBecomeCesuPair(bytes, to);
    }
    return endOfLine(bytes, offset, bytes.length + 1) > bytes.length;
  }

  /** Weighs a run, and tells whether the candidate that it joins is now UTF-8. */
  #addRun(bytes: Uint8Array, run: Run): boolean {
    const base = this.#held.offset;
    const isClean = !this.#followsBadByte(base + run.start) && this.#endsClean(bytes, run);
    const followsUtf8 = this.#isInUtf8 && this.#utf8End! > this.#lineStart;
    this.#candidate ??= { start: base + run.start, end: 0, bits: 0, proof: 0, repeats: 0 };
    const candidate = this.#candidate;
    candidate.end = base + run.end;
    if (isClean && followsUtf8) return true;

    const bits = run.weigh(this.readLegacy, isClean, this.#script) + (followsUtf8 ? CHANGE : isClean ? 0 : -CHANGE);
    candidate.bits += bits;
    candidate.script = scriptOf(run.text) ?? candidate.script;
    const isCrowded = run.lastClear < 0 || base + run.lastClear - (this.#legacy?.end ?? -Infinity) < CROWDED;
    if (this.#unproven > 0 && bits > CHANCE && !isCrowded && this.#counts(run.text)) candidate.proof += bits - CHANCE;

    const isUtf8 = this.#isEnough(candidate, isClean, followsUtf8);
    if (isUtf8 && !isClean) this.#mixesInLines = true;
    if (!isUtf8 && !isClean && candidate.bits <= 0) this.#dropCandidate();
    return isUtf8;
  }

  #isEnough({ bits, proof }: Candidate, isClean: boolean, followsUtf8: boolean): boolean {
    const change = this.#costOfChange;
    if (this.#unproven > 0) return Math.min(bits, proof) - change >= this.#unproven;
    if (isClean) return bits > change - this.#habit;
    return bits > change + (followsUtf8 || this.#mixesInLines ? 0 : Math.max(0, PROOF - this.#habit));
  }

  /** Whether the line has a bad byte shortly before `offset` of the input. */
  #followsBadByte(offset: number): boolean {
    return this.#legacy !== undefined && this.#legacy.end > Math.max(this.#lineStart, offset - LINE_REACH);
  }

  /** Whether the rest of the run's line has no bad byte, other than a character that was cut. */
  #endsClean(bytes: Uint8Array, run: Run): boolean {
    const bad = badByteInLine(bytes, run.start);
    return bad === undefined || (this.#isInUtf8 && cutLength(bytes, bad) > 0);
  }

  /** Rule 1. */
  get #costOfChange(): number {
    if (this.#legacy) return Math.log2(this.#legacy.end - this.#legacy.start + 1);
    return this.#isInUtf8 ? -CHANGE : 0;
  }

  /** In input that is mostly UTF-8, a line with no bad byte is likely to be so too. */
  get #habit(): number {
    const legacyLength = this.#legacyLength + (this.#legacy ? this.#legacy.end - this.#legacy.start : 0);
    return Math.max(0, Math.log2(this.#utf8Length / (legacyLength + 1)));
  }

  /** A new word counts. Of the repeats with no bad byte between them, only the 4th, the 16th and so on do. */
  #counts(word: string): boolean {
    if (this.#words.size === MOST_WORDS) this.#words.clear();
    if (this.#words.size < this.#words.add(word).size) return true;
    const repeats = ++this.#candidate!.repeats;
    return repeats > 1 && Math.log2(repeats) % 2 === 0;
  }

  #accept(): Utf8Part {
    const { start, end, script } = this.#candidate!;
    // The ASCII between two parts in UTF-8 joins them.
    this.#utf8Length += end - (this.#isInUtf8 ? this.#utf8End! : start);
    this.#endLegacy();
    this.#utf8End = end;
    this.#script = script ?? this.#script;
    this.#candidate = undefined;
    this.#unproven = 0;
    return { start, end };
  }

  /** Rule 2: a candidate that falls short of proof still leaves less to prove. */
  #dropCandidate(): void {
    const { bits = 0, proof = 0 } = this.#candidate ?? {};
    const surplus = Math.min(bits, proof) - this.#costOfChange;
    this.#candidate = undefined;
    if (this.#unproven === 0 || surplus <= 0) return;
    this.#unproven = Math.max(Number.MIN_VALUE, this.#unproven - surplus);
    this.#endLegacy();
  }

  #addLegacy(start: number, end: number): void {
    if (this.#candidate) this.#dropCandidate();
    this.#legacy ??= { start, end };
    this.#legacy.end = end;
  }

  #endLegacy(): void {
    if (this.#legacy) this.#legacyLength += this.#legacy.end - this.#legacy.start;
    this.#legacy = undefined;
  }

  /** The length of what is left of a UTF-8 character at the bad byte, or 0 if that is legacy text. */
  #cutAt(bytes: Uint8Array, offset: number): number {
    const at = this.#held.offset + offset;
    // `tail -c` can leave the last two bytes of a character.
    const opensCut = at === 0 && this.#unproven === 0 && isContinuation(bytes[0]) && isContinuation(bytes[1]);
    if (opensCut && characterLength(bytes, 2) > 2 && badByteInLine(bytes, 2) === undefined) return 2;

    const length = this.#isInUtf8 && !this.#candidate ? cutLength(bytes, offset) : 0;
    if (length === 0 || (at === this.#utf8End && bytes[offset - 1]! >= 0x80)) return length;
    const isFirstFault = this.#legacyLength === 0 && badByteInLine(bytes, offset + length) === undefined;
    return isFirstFault && continuesScript(bytes, offset, length, this.#script, this.readLegacy) ? length : 0;
  }
}

/** The first bad byte from `start` on, if it is near and in the same line. */
function badByteInLine(bytes: Uint8Array, start: number): number | undefined {
  const end = endOfLine(bytes, start, Math.min(bytes.length, start + LINE_REACH));
  let offset = start;
  while (offset < end && characterLength(bytes, offset) > 0) offset += characterLength(bytes, offset);
  return offset < end ? offset : undefined;
}

function mayBecomeCesuPair(bytes: Uint8Array, offset: number): boolean {
  return bytes.length - offset < CESU_PAIR_LENGTH && bytes[offset] === 0xed && bytes[offset + 1]! >> 4 === 0xa;
}

/** Notices UTF-8 in legacy text that is being read. */
export class Utf8Watch implements Watch {
  readonly seeks = "UTF-8";
  readonly #finder: Utf8Finder;
  #length = 0;

  constructor(readLegacy: ReadLegacy) {
    this.#finder = new Utf8Finder(readLegacy, 0, false);
  }

  take(bytes: Uint8Array, final: boolean): number | undefined {
    for (const { start } of this.#finder.find(bytes, final ? "end" : "more")) return start - this.#length;
    this.#length += bytes.length;
    return undefined;
  }
}
