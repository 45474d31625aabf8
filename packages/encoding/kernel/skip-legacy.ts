// AssemblyScript. `pnpm generate` compiles it into src/detect/utf8/skip-legacy.generated.ts.
// Offsets are in bytes, and count from `TEXT`. A mask has one bit for each of 64 bytes.

/** Where the text lies in memory. Zeros come before it. */
const TEXT = 16;
/** A byte can be judged only with its neighbours, so of 64 only the middle 48 count. */
const MARGIN = 8;
const STEP = 48;
const MIDDLE: u64 = (((<u64>1) << STEP) - 1) << MARGIN;

/** The top bit of each byte. */
function topBits(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | ((<u64>high) << 32);
}

/** The bit of each byte that lies `shift` places below its top bit. */
function bitsAt(a: v128, b: v128, c: v128, d: v128, shift: i32): u64 {
  return topBits(i16x8.shl(a, shift), i16x8.shl(b, shift), i16x8.shl(c, shift), i16x8.shl(d, shift));
}

/**
 * The offset after the last bad byte that comes before any character that is not crowded, or `from`. It takes every
 * lead byte with enough continuation bytes for a character, so it may stop early but never late.
 */
export function skipLegacy(from: i32, length: i32): i32 {
  let afterBad = from;
  for (let at = from; at + STEP + MARGIN <= length; at += STEP) {
    const a = v128.load(at, TEXT - MARGIN);
    const b = v128.load(at, TEXT - MARGIN + 16);
    const c = v128.load(at, TEXT - MARGIN + 32);
    const d = v128.load(at, TEXT - MARGIN + 48);
    const high = topBits(a, b, c, d);
    const leads = high & bitsAt(a, b, c, d, 1);
    const continuations = high & ~leads;
    const pairs = leads & (continuations >> 1);

    let bad = high;
    let clear: u64 = 0;
    if (pairs !== 0) {
      const long = bitsAt(a, b, c, d, 2);
      const longest = bitsAt(a, b, c, d, 3);
      const triples = pairs & long & (continuations >> 2);
      // Where characters of two, three and four bytes start.
      const two = pairs & ~long;
      const three = triples & ~longest;
      const four = triples & longest & (continuations >> 3);
      const starts = two | three | four;
      bad &= ~(starts | (starts << 1) | ((three | four) << 2) | (four << 3));
      // As `CROWDED` in run.ts says: no bad byte right after, and none among the three before.
      clear = (two & ~(bad >> 2)) | (three & ~(bad >> 3)) | (four & ~(bad >> 4));
      clear &= ~((bad << 1) | (bad << 2) | (bad << 3)) & MIDDLE;
    }
    bad &= MIDDLE & ((clear & (0 - clear)) - 1);
    if (bad !== 0) afterBad = at - MARGIN + 64 - <i32>clz(bad);
    if (clear !== 0) break;
  }
  return afterBad;
}
