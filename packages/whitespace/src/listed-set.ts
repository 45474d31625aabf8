import { wrongType } from "@selvage/arguments";

export type CodePointRange = readonly [first: number, last: number];

/** A set whose members are all known, which lets the fast paths take it. */
export class ListedSet {
  /** A bit for each code point up to the last member, in whole rows of 32 bytes. */
  readonly bits: Uint8Array;
  /** Whether it has no surrogate and no astral member, so that text may be read a unit at a time. @selvage/span reads both. */
  readonly isUnitWise: boolean;
  /** An own function, so that `set.has` can be passed as a predicate. */
  readonly has: (codePoint: number) => boolean;

  constructor(bits: Uint8Array) {
    const limit = bits.length * 8;
    this.bits = bits;
    this.isUnitWise = limit <= 0x10000 && !bits.subarray(0xd800 / 8, 0xe000 / 8).some(Boolean);
    this.has = (codePoint: number): boolean => {
      if (typeof codePoint !== "number") throw wrongType("codePoint", codePoint, "a number");
      return (
        codePoint >>> 0 === codePoint && codePoint < limit && ((bits[codePoint >> 3]! >> (codePoint & 7)) & 1) === 1
      );
    };
  }
}

export function listRanges(ranges: readonly CodePointRange[]): ListedSet {
  const greatest = ranges.reduce((most, range) => Math.max(most, range[1]), 0);
  const bits = new Uint8Array(((greatest >> 8) + 1) * 32);
  for (const [first, last] of ranges) {
    for (let codePoint = first; codePoint <= last; codePoint++) bits[codePoint >> 3]! |= 1 << (codePoint & 7);
  }
  return new ListedSet(bits);
}
