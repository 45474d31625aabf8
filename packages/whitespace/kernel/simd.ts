// The SIMD kernel, in AssemblyScript. `pnpm generate` compiles it into src/kernels/simd.generated.ts.
//
// It takes the members of a set out of a block of text, in place. It looks many characters up at once, which gives a mask
// of those that stay. The mask selects a swizzle, an instruction that reorders bytes, and that closes the gaps.

// The one page of memory. A "row" is a set of byte values, in 256 bits. src/kernels/simd-image.ts writes all that comes
// before the block.
const BY_LOW_NIBBLE: usize = 0; // two tables of 16 bytes, which hold the members up to U+00FF
const BY_HIGH_NIBBLE: usize = 16;
const HIGH_BYTES: usize = 32; // the row of high bytes of the members above U+00FF
const LOW_BYTES: usize = 64; // the row of their low bytes
const BITMAP: usize = 96; // a bit for each UTF-16 unit, so its first row is Latin-1
const BLOCK: usize = 0x2080; // the text, with room to read two vectors past its end
const MARKS: usize = 0xb000; // a bit for each unit of the block: whether it stays
const FRONT_SWIZZLES: usize = 0xc000; // for each mask of 8 lanes, the 8 bytes that gather them
const BACK_SWIZZLES: usize = 0xc800; // the same for the upper 8 lanes of a vector
const UNIT_SWIZZLES: usize = 0xd000; // the same for 16-bit lanes, 16 bytes each
const SPLATS: usize = 0xe000; // each byte value, 16 times over
const POWERS: usize = 0xf000; // the bytes 1, 2, 4 … 128

enum Mode {
  Remove,
  /** Keeps the first member of each run, as U+0020. */
  Collapse,
}

setUp();

/** Builds the constant tables. */
function setUp(): void {
  for (let bit: u8 = 0; bit < 8; bit++) store<u8>(bit, 1 << bit, POWERS);
  for (let mask: usize = 0; mask < 256; mask++) {
    v128.store(mask * 16, i8x16.splat(i8(mask)), SPLATS);
    let slot = mask * 8;
    for (let lane: usize = 0; lane < 8; lane++) {
      if (!((mask >> lane) & 1)) continue;
      store<u8>(slot, lane, FRONT_SWIZZLES);
      store<u8>(slot, lane + 8, BACK_SWIZZLES);
      store<u16>(slot * 2, lane * 0x202 + 0x100, UNIT_SWIZZLES);
      slot++;
    }
  }
}

/** From a table, because V8 rebuilds a vector constant at every use, in three instructions. */
function splat(byte: usize): v128 {
  return v128.load(SPLATS + byte * 16);
}

/** Fills each lane whose byte is in the row at `row`. A swizzle gives 0 for an index past 15. */
function among(bytes: v128, row: usize): v128 {
  const index = v128.and(i16x8.shr_u(bytes, 3), splat(31));
  const cell = v128.or(
    i8x16.swizzle(v128.load(row), index),
    i8x16.swizzle(v128.load(row, 16), v128.xor(index, splat(16))),
  );
  const bit = i8x16.swizzle(v128.load(POWERS), v128.and(bytes, splat(7)));
  return i8x16.eq(v128.and(cell, bit), bit);
}

// Each of these four works on the `length` characters of the block, and returns how many are left. Bytes are Latin-1, and units
// are UTF-16. `inRun` is 1 if a member, or the start of the text, comes before the block.

export function removeBytes(length: u32): u32 {
  return inline.always(compactBytes(length, Mode.Remove, 0));
}

export function collapseBytes(length: u32, inRun: u32): u32 {
  return inline.always(compactBytes(length, Mode.Collapse, inRun));
}

export function removeUnits(length: u32): u32 {
  return compactUnits(length, Mode.Remove, 0);
}

export function collapseUnits(length: u32, inRun: u32): u32 {
  return compactUnits(length, Mode.Collapse, inRun);
}

/**
 * Writes over the units the offsets at which a field starts or ends, in 16 bits each, and returns how many there are.
 * The end of the block is not among them.
 */
export function findEdges(length: u32): u32 {
  let count: u32 = 0;
  let inRun: u32 = 1;
  for (let at: u32 = 0; at < length; at += 16) {
    const members = inline.always(membersAmongUnits(at * 2));
    let edges = (members ^ ((members << 1) | inRun)) & ((1 << min(length - at, 16)) - 1);
    inRun = members >> 15;
    for (; edges; edges &= edges - 1) store<u16>(count++ * 2, at + ctz(edges), BLOCK);
  }
  return count;
}

/** One pass, with the set looked up by nibbles: 1.5 times as fast as the two passes that units take. */
function compactBytes(length: u32, mode: Mode, inRun: u32): u32 {
  const byLow = v128.load(BY_LOW_NIBBLE);
  const byHigh = v128.load(BY_HIGH_NIBBLE);
  const nibble = splat(0xf);
  const space = splat(0x20);
  let to: usize = 0;
  for (let from: usize = 0; from < length; from += 32) {
    let front = v128.load(from, BLOCK);
    let back = v128.load(from, BLOCK + 16);
    const outInFront = inline.always(outsideSet(front, byLow, byHigh, nibble));
    const outInBack = inline.always(outsideSet(back, byLow, byHigh, nibble));
    let marks: u32 = i8x16.bitmask(outInFront) | (i8x16.bitmask(outInBack) << 16);
    if (mode === Mode.Collapse) {
      front = v128.bitselect(front, space, outInFront);
      back = v128.bitselect(back, space, outInBack);
      const members = ~marks;
      marks = ~(members & ((members << 1) | inRun));
      inRun = members >> 31;
    }
    if (from + 32 > length) marks &= (1 << (length & 31)) - 1;
    to = inline.always(gatherBytes(to, front, marks & 0xffff));
    to = inline.always(gatherBytes(to, back, marks >> 16));
  }
  return u32(to);
}

/** Fills each lane whose byte is not in the set. A member's two nibbles have a bit in common in the two tables. */
function outsideSet(bytes: v128, byLow: v128, byHigh: v128, nibble: v128): v128 {
  const low = i8x16.swizzle(byLow, v128.and(bytes, nibble));
  const high = i8x16.swizzle(byHigh, v128.and(i16x8.shr_u(bytes, 4), nibble));
  return i8x16.eq(v128.and(low, high), i8x16.splat(0));
}

/** Two passes: the first marks the units that stay, and the second gathers them. */
function compactUnits(length: u32, mode: Mode, inRun: u32): u32 {
  for (let at: usize = 0; at < length * 2; at += 32) {
    let dropped = inline.always(membersAmongUnits(at));
    if (mode === Mode.Collapse) {
      inline.always(putSpaces(at, dropped & 0xff));
      inline.always(putSpaces(at + 16, dropped >> 8));
      const members = dropped;
      dropped &= (members << 1) | inRun;
      inRun = members >> 15;
    }
    store<u16>(at >> 4, ~dropped, MARKS);
  }
  endMarks(length);

  let to: usize = 0;
  for (let from: usize = 0; from < length * 2; from += 64) {
    const marks = load<u32>(from >> 4, MARKS);
    to = inline.always(gatherUnits(to, from, marks & 0xff));
    to = inline.always(gatherUnits(to, from + 16, (marks >> 8) & 0xff));
    to = inline.always(gatherUnits(to, from + 32, (marks >> 16) & 0xff));
    to = inline.always(gatherUnits(to, from + 48, marks >> 24));
  }
  return u32(to >> 1);
}

/** A bit for each of the 16 units at `at` that is in the set. */
function membersAmongUnits(at: usize): u32 {
  const front = v128.load(at, BLOCK);
  const back = v128.load(at, BLOCK + 16);
  const lowByte = i16x8.shr_u(splat(0xff), 8);
  const low = i8x16.narrow_i16x8_u(v128.and(front, lowByte), v128.and(back, lowByte));
  const high = i8x16.narrow_i16x8_u(i16x8.shr_u(front, 8), i16x8.shr_u(back, 8));
  let members = i8x16.bitmask(v128.and(inline.always(among(low, BITMAP)), i8x16.eq(high, i8x16.splat(0))));

  // Above U+00FF the two summary rows rule out nearly everything, and the bitmap settles the rest one by one.
  const inRow = inline.always(among(high, HIGH_BYTES));
  if (v128.any_true(inRow)) {
    let suspects = i8x16.bitmask(v128.and(inRow, inline.always(among(low, LOW_BYTES))));
    for (; suspects; suspects &= suspects - 1) {
      const lane = ctz(suspects);
      const unit: u32 = load<u16>(at + lane * 2, BLOCK);
      members |= ((u32(load<u8>(unit >> 3, BITMAP)) >> (unit & 7)) & 1) << lane;
    }
  }
  return members;
}

/** Turns those of the eight units at `at` that are in `mask` into U+0020. */
function putSpaces(at: usize, mask: u32): void {
  const powers = v128.load8x8_u(POWERS);
  const chosen = i16x8.eq(v128.and(splat(mask), powers), powers);
  v128.store(at, v128.bitselect(i16x8.shr_u(splat(0x20), 8), v128.load(at, BLOCK), chosen), BLOCK);
}

/** Drops whatever the passes read past the end of the text. */
function endMarks(length: u32): void {
  store<u32>(length >> 3, u32(load<u8>(length >> 3, MARKS)) & ((1 << (length & 7)) - 1), MARKS);
}

/** Writes those of the 16 bytes that are in `mask` at `to`, and returns their end. */
function gatherBytes(to: usize, bytes: v128, mask: u32): usize {
  const front = mask & 0xff;
  const swizzle = v128.load64_lane(BACK_SWIZZLES + (mask >> 8) * 8, v128.load64_zero(front * 8, FRONT_SWIZZLES), 1);
  const gathered = i8x16.swizzle(bytes, swizzle);
  v128.store64_lane(to, gathered, 0, BLOCK);
  v128.store64_lane(to + popcnt(front), gathered, 1, BLOCK);
  return to + popcnt(mask);
}

/** Moves those of the eight units at `from` that are in `mask` to `to`, and returns their end. */
function gatherUnits(to: usize, from: usize, mask: u32): usize {
  v128.store(to, i8x16.swizzle(v128.load(from, BLOCK), v128.load(mask * 16, UNIT_SWIZZLES)), BLOCK);
  return to + popcnt(mask) * 2;
}
