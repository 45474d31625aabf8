import type { ListedSet } from "../listed-set";

/** How the SIMD kernel's memory must begin for one set. */
export interface Image {
  readonly bytes: Uint8Array;
  /** Without them, the kernel must read even Latin-1 text as UTF-16. */
  readonly hasNibbleTables: boolean;
}

// The addresses of kernel/simd.ts, which says what each holds.
const BY_LOW_NIBBLE = 0;
const BY_HIGH_NIBBLE = 16;
const HIGH_BYTES = 32;
const LOW_BYTES = 64;
const BITMAP = 96;

/** The bytes of a bitmap that cover 256 characters. */
const ROW_LENGTH = 32;

export function imageOf({ bits }: ListedSet): Image {
  const bytes = new Uint8Array(BITMAP + bits.length);
  bytes.set(bits, BITMAP);
  for (let i = ROW_LENGTH; i < bits.length; i++) {
    if (bits[i] === 0) continue;
    const highByte = Math.floor(i / ROW_LENGTH);
    bytes[HIGH_BYTES + (highByte >> 3)]! |= 1 << (highByte & 7);
    bytes[LOW_BYTES + (i % ROW_LENGTH)]! |= bits[i]!;
  }
  return { bytes, hasNibbleTables: writeNibbleTables(bits, bytes) };
}

/**
 * Among the members up to U+00FF, each high nibble goes with a pattern of low nibbles. Each different pattern gets one
 * bit, which is set for its nibbles in both tables. Returns false if there are more patterns than a byte has bits.
 */
function writeNibbleTables(bits: Uint8Array, image: Uint8Array): boolean {
  const patterns: number[] = [];
  for (let high = 0; high < 16; high++) {
    const pattern = bits[high * 2]! | (bits[high * 2 + 1]! << 8);
    if (pattern === 0) continue;
    if (!patterns.includes(pattern)) patterns.push(pattern);
    const bit = 1 << patterns.indexOf(pattern);
    image[BY_HIGH_NIBBLE + high] = bit;
    for (let low = 0; low < 16; low++) {
      if (pattern & (1 << low)) image[BY_LOW_NIBBLE + low]! |= bit;
    }
  }
  return patterns.length <= 8;
}
