// AssemblyScript. `pnpm generate` compiles it into src/detect/wide/wide-lines.generated.ts.
// Offsets are in bytes, and count from `TEXT`.

/** Where the text lies in memory. The room before it lets a search read backwards by whole vectors. */
const TEXT = 16;
/** `PROBE` of narrow-tail.ts: how many bytes after a unit are judged. */
const PROBE = 1024;
/** Any stretch as long as the probe holds a whole block. */
const BLOCK = PROBE / 2;

function equal(bytes: v128, byte: i8): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte));
}

/** The last unit from `floor` to `end` that has a byte for which `isStrayControl` holds, or -1. */
function lastStray(floor: i32, end: i32): i32 {
  // The address must never be negative, not even before `TEXT` is added.
  for (let to = end; to > floor; to -= 16) {
    const bytes = v128.load(to, TEXT - 16);
    const controls = v128.or(i8x16.lt_u(bytes, i8x16.splat(0x20)), equal(bytes, 0x7f));
    const usual = v128.or(
      v128.or(equal(bytes, 0x09), equal(bytes, 0x0a)),
      v128.or(equal(bytes, 0x0d), equal(bytes, 0x1b)),
    );
    const strays = i8x16.bitmask(v128.andnot(controls, usual));
    if (strays === 0) continue;
    const unit = (to - 16 + 31 - clz(strays)) & ~1;
    return unit >= floor ? unit : -1;
  }
  return -1;
}

/**
 * The first unit from `from` to `length` that narrow text may follow, or `length`. Such a unit has a stray control, and
 * what follows has none up to the end, or for the length of the probe, or up to a byte 0x0A if the unit is a line feed.
 * `lineFeed` is the two bytes of a line feed, read as little-endian.
 */
export function skipWide(from: i32, length: i32, lineFeed: i32): i32 {
  const lineFeeds = i16x8.splat(<i16>lineFeed);
  const byteFeeds = i8x16.splat(0x0a);
  for (let start = from; start < length; start += BLOCK) {
    const end = min(start + BLOCK, length);
    for (let group = start; group < end; group += 64) {
      const a = v128.load(group, TEXT);
      const b = v128.load(group, TEXT + 16);
      const c = v128.load(group, TEXT + 32);
      const d = v128.load(group, TEXT + 48);
      // The bytes 0x0A that are in any other unit than a line feed.
      const inA = v128.andnot(i8x16.eq(a, byteFeeds), i16x8.eq(a, lineFeeds));
      const inB = v128.andnot(i8x16.eq(b, byteFeeds), i16x8.eq(b, lineFeeds));
      const inC = v128.andnot(i8x16.eq(c, byteFeeds), i16x8.eq(c, lineFeeds));
      const inD = v128.andnot(i8x16.eq(d, byteFeeds), i16x8.eq(d, lineFeeds));
      if (!v128.any_true(v128.or(v128.or(inA, inB), v128.or(inC, inD)))) continue;
      // One bit for each of the 32 units.
      let units = i8x16.bitmask(unitsWith(inA, inB)) | (i8x16.bitmask(unitsWith(inC, inD)) << 16);
      for (; units !== 0; units &= units - 1) {
        const at = min(group + 2 * ctz(units), length);
        const stray = lastStray(max(from, at - PROBE), at);
        if (stray >= 0 && <i32>load<u16>(stray, TEXT) === lineFeed) return stray;
      }
    }
    if (lastStray(start, end) >= 0) continue;
    const stray = lastStray(max(from, start - BLOCK), start);
    if (stray >= 0) return stray;
  }
  const last = lastStray(max(from, length - PROBE), length);
  return last >= 0 ? last : length;
}

/** One byte for each unit of two vectors, which has its top bit set if the unit is not zero. */
function unitsWith(first: v128, second: v128): v128 {
  const zero = i16x8.splat(0);
  return i8x16.narrow_i16x8_s(i16x8.ne(first, zero), i16x8.ne(second, zero));
}
