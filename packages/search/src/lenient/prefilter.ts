import { codePointAfter, codePointBefore, codePointOf, isSurrogate, width } from "@selvage/strings";
import { ATTACHED, kindOf, SPACE, UNSEEN } from "../boundaries/kinds";
import { dependsOnPiece } from "../keys/fold";
import type { KeyCache } from "../keys/key-cache";
import { isPieceStart } from "../keys/piece-reader";

// The fast path of a search: it passes over text in which no match can start, with one table look-up a unit.
// On prose it makes `includes` 6 (Chinese) to 29 (Russian) times as fast.
//
// It compares outlines. The outline of a key leaves out marks and whitespace, so each character has its own, whatever
// stands beside it: "Ü", "ü" and "u" with an accent all give "u". Text that has a needle's key also has its outline.

/** How many codes of the needle's outline are compared. Each moves the hash by at least four of its 32 bits. */
const MOST_CODES = 8;

/** How many outlines are kept beside the table: enough for the Korean syllables. */
const MOST_KNOWN = 0x4000;

/** The codes with a fixed meaning. An enum, since the build inlines those, which makes the search twice as fast. */
enum Code {
  /** The unit adds nothing to the outline. */
  Nothing = 0,
  /** The unit is not yet known, is a surrogate, or has no outline of one code. */
  LookCloser = 0xffff,
}

/** The outlines of the characters in one spelling, learned as they are met. */
class Outlines {
  /** For each unit: its outline if that is one code, or else `Nothing` or `LookCloser`. */
  readonly table = new Uint16Array(0x10000).fill(Code.LookCloser);
  private readonly cache: KeyCache;
  private readonly known = new Map<number, readonly number[] | null>();

  constructor(cache: KeyCache) {
    this.cache = cache;
  }

  /** Null if the character changes the key of its piece in a way that no outline can show. */
  of(codePoint: number): readonly number[] | null {
    let outline = this.known.get(codePoint);
    if (outline === undefined) {
      const { cache } = this;
      const char = String.fromCodePoint(codePoint);
      outline = dependsOnPiece(char, cache.spelling) ? null : outlineOf(cache, cache.foldPiece(char).key);
      if (codePoint <= 0xffff && !isSurrogate(codePoint) && outline && outline.length <= 1) {
        this.table[codePoint] = outline[0] ?? Code.Nothing;
      }
      if (this.known.size === MOST_KNOWN) this.known.clear();
      this.known.set(codePoint, outline);
    }
    return outline;
  }
}

const outlinesByCache = /* @__PURE__ */ new Map<KeyCache, Outlines>();

/** Its codes are even, so that a shift by 31 moves one wholly out of the hash. */
function outlineOf(cache: KeyCache, key: string, most = Number.POSITIVE_INFINITY): number[] {
  const outline: number[] = [];
  for (const char of key) {
    if (outline.length === most) break;
    // A key composes a few marks with their letter, as in "й".
    const base = String.fromCodePoint(codePointOf(char.normalize("NFD")));
    const code = codePointOf(base === char ? char : cache.foldPiece(base).key);
    if (!(kindOf(code) & (ATTACHED | SPACE | UNSEEN))) outline.push(2 + 2 * (code % 0x7fff));
  }
  return outline;
}

/** Finds the places where the start of one needle's outline may stand in a text. */
export class Prefilter {
  private readonly outlines: Outlines;
  /** How many codes the hash covers. Older ones have moved out of it. */
  private readonly length: number;
  private readonly shift: number;
  private readonly hash: number;

  constructor(cache: KeyCache, key: string) {
    if (!outlinesByCache.has(cache)) outlinesByCache.set(cache, new Outlines(cache));
    this.outlines = outlinesByCache.get(cache)!;
    const codes = outlineOf(cache, key, MOST_CODES);
    this.length = codes.length;
    this.shift = Math.min(31, Math.ceil(32 / codes.length));
    this.hash = codes.reduce((hash, code) => ((hash << this.shift) + code) | 0, 0);
  }

  /** The first offset from `from` on at which the needle's outline may end, or `until` if there is none before it. */
  next(text: string, from: number, until: number): number {
    // A needle of marks or spaces has no outline, so every place may match.
    if (this.length === 0) return Math.min(from, until);
    const { outlines, shift, hash: wanted } = this;
    const { table } = outlines;
    let hash = 0;
    for (let at = from; at < until; at++) {
      // This loop calls nothing, not even `unitAt`, which would make it 1.2 times as slow.
      for (; at < until; at++) {
        const code = table[String.prototype.charCodeAt.call(text, at)]!;
        if (code === Code.LookCloser) break;
        // `Nothing` shifts by 0. A branch here would be mispredicted at every space.
        hash = ((hash << (shift & ((0 - code) >> 31))) + code) | 0;
        if (hash === wanted) return at;
      }
      if (at === until) break;
      const codePoint = codePointAfter(text, at, text.length);
      const outline = outlines.of(codePoint);
      if (outline === null) return at;
      for (let i = 0; i < outline.length; i++) {
        hash = ((hash << shift) + outline[i]!) | 0;
        if (hash === wanted) return at;
      }
      at += width(codePoint) - 1;
    }
    return until;
  }

  /** The start of a piece, not before `from`, that lies before every match that may reach `offset`. */
  backUp(text: string, from: number, offset: number): number {
    let at = offset;
    for (let codes = 0; at > from && (codes < this.length || !isPieceStart(text, at)); ) {
      const codePoint = codePointBefore(text, at, from);
      codes += this.outlines.of(codePoint)?.length ?? 0;
      at -= width(codePoint);
    }
    return at;
  }
}
