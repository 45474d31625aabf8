// The SIMD kernel, in AssemblyScript. `pnpm generate` compiles it into src/kernel.generated.ts.
//
// It squeezes the members of a set out of a block of text, in place, 16 characters at a time: look the characters up
// in the set's bitmap, take a bit mask of those to drop, and close the gaps with the swizzle that the mask selects.

// The one page of memory. A "row" is a 256-bit set of byte values.
const BYTE_SWIZZLES: usize = 0; // for each mask of 8 dropped lanes, the 8 bytes that gather the others
const UNIT_SWIZZLES: usize = 2048; // the same for 16-bit lanes, 16 bytes each
const HIGH_BYTES: usize = 6144; // the row of high bytes of the members above U+00FF
const LOW_BYTES: usize = 6176; // the row of their low bytes
export const BITMAP: usize = 8192; // a bit for each UTF-16 unit, so its first row is Latin-1
export const BLOCK: usize = 16384; // the text, with room to read a vector past its end

/** Builds the swizzle tables. */
export function setUp(): void {
  for (let mask: usize = 0; mask < 256; mask++) {
    let slot = mask * 8;
    for (let lane: usize = 0; lane < 8; lane++) {
      if ((mask >> lane) & 1) continue;
      store<u8>(slot, lane, BYTE_SWIZZLES);
      store<u16>(slot * 2, lane * 0x202 + 0x100, UNIT_SWIZZLES);
      slot++;
    }
  }
}

/** Summarises a new bitmap of `rows` rows. Whatever lies after them is never consulted. */
export function learn(rows: usize): void {
  memory.fill(HIGH_BYTES, 0, 64);
  for (let word: usize = 4; word < rows * 4; word++) {
    const bits = load<u64>(word * 8, BITMAP);
    if (!bits) continue;
    const row = word >> 2;
    const column = (word & 3) * 8;
    store<u8>(row >> 3, load<u8>(row >> 3, HIGH_BYTES) | (1 << u8(row & 7)), HIGH_BYTES);
    store<u64>(column, load<u64>(column, LOW_BYTES) | bits, LOW_BYTES);
  }
}

/** Fills each lane whose byte is in the row at `row`. A swizzle gives 0 for an index past 15. */
function among(bytes: v128, row: usize): v128 {
  const index = i8x16.shr_u(bytes, 3);
  const cell = v128.or(
    i8x16.swizzle(v128.load(row), index),
    i8x16.swizzle(v128.load(row, 16), v128.xor(index, i8x16.splat(16))),
  );
  const bit = i8x16.swizzle(
    i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0),
    v128.and(bytes, i8x16.splat(7)),
  );
  return i8x16.eq(v128.and(cell, bit), bit);
}

/** How many lanes the last vector kept that lie past the end of the text. */
function overrun(dropped: u32, length: u32): u32 {
  return popcnt((~dropped & 0xffff) >> (((length - 1) & 15) + 1));
}

// Both entry points take the same arguments and return the new length in characters:
//   length   of the text, at least 1
//   always   0xffff to drop every member; 0 to drop only one that follows another, and make the rest U+0020
//   follows  1 if a member, or the start of the text, comes before the block

/** Compacts Latin-1 bytes. */
export function compactBytes(length: u32, always: u32, follows: u32): u32 {
  let to: usize = 0;
  let dropped: u32 = 0;
  for (let from: usize = 0; from < length; from += 16) {
    const text = v128.load(from, BLOCK);
    const isMember = inline.always(among(text, BITMAP));
    const members = i8x16.bitmask(isMember);
    dropped = members & (always | (members << 1) | follows);
    follows = members >> 15;

    const spaced = v128.bitselect(i8x16.splat(0x20), text, isMember);
    const first = dropped & 0xff;
    const second = dropped >> 8;
    const upperHalf = v128.shuffle<u64>(spaced, spaced, 1, 1);
    v128.store64_lane(to, i8x16.swizzle(spaced, v128.load64_zero(first * 8, BYTE_SWIZZLES)), 0, BLOCK);
    to += 8 - popcnt(first);
    v128.store64_lane(to, i8x16.swizzle(upperHalf, v128.load64_zero(second * 8, BYTE_SWIZZLES)), 0, BLOCK);
    to += 8 - popcnt(second);
  }
  return u32(to) - inline.always(overrun(dropped, length));
}

/** Compacts UTF-16 units. */
export function compactUnits(length: u32, always: u32, follows: u32): u32 {
  let to: usize = 0;
  let dropped: u32 = 0;
  for (let from: usize = 0; from < length * 2; from += 32) {
    const front = v128.load(from, BLOCK);
    const back = v128.load(from, BLOCK + 16);
    const low = i8x16.narrow_i16x8_u(v128.and(front, i16x8.splat(0xff)), v128.and(back, i16x8.splat(0xff)));
    const high = i8x16.narrow_i16x8_u(i16x8.shr_u(front, 8), i16x8.shr_u(back, 8));
    let members = i8x16.bitmask(v128.and(inline.always(among(low, BITMAP)), i8x16.eq(high, i8x16.splat(0))));

    // Above U+00FF the two summary rows rule out nearly everything, and the bitmap settles the rest one by one.
    const inRow = inline.always(among(high, HIGH_BYTES));
    if (v128.any_true(inRow)) {
      let suspects = i8x16.bitmask(v128.and(inRow, inline.always(among(low, LOW_BYTES))));
      for (; suspects; suspects &= suspects - 1) {
        const lane = ctz(suspects);
        const unit: u32 = load<u16>(from + lane * 2, BLOCK);
        members |= ((u32(load<u8>(unit >> 3, BITMAP)) >> (unit & 7)) & 1) << lane;
      }
    }
    dropped = members & (always | (members << 1) | follows);
    follows = members >> 15;

    to = inline.always(gatherUnits(to, front, members & 0xff, dropped & 0xff));
    to = inline.always(gatherUnits(to, back, members >> 8, dropped >> 8));
  }
  return u32(to >> 1) - inline.always(overrun(dropped, length));
}

/** Writes eight units at `to`, less the dropped ones and with U+0020 for the other members. Returns their end. */
function gatherUnits(to: usize, text: v128, members: u32, dropped: u32): usize {
  const laneBits = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  const isMember = i16x8.eq(v128.and(i16x8.splat(i16(members)), laneBits), laneBits);
  const spaced = v128.bitselect(i16x8.splat(0x20), text, isMember);
  v128.store(to, i8x16.swizzle(spaced, v128.load(dropped * 16, UNIT_SWIZZLES)), BLOCK);
  return to + 16 - popcnt(dropped) * 2;
}
