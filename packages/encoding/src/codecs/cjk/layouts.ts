// The order of the codes in each generated table. scripts/cjk-tables.ts writes the tables in this order.

type Range = readonly [first: number, last: number];

/** A block of two-byte codes: each lead byte with each trail byte. */
export interface Layout {
  readonly leads: readonly Range[];
  readonly trails: readonly Range[];
}

// biome-ignore format: a table
export const layouts = {
  shiftJis: { leads: [[0x81, 0x9f], [0xe0, 0xfc]], trails: [[0x40, 0x7e], [0x80, 0xfc]] },
  eucJp: { leads: [[0xa1, 0xfe]], trails: [[0xa1, 0xfe]] },
  eucKr: { leads: [[0x81, 0xfe]], trails: [[0x41, 0xfe]] },
  gbk: { leads: [[0x81, 0xfe]], trails: [[0x40, 0x7e], [0x80, 0xfe]] },
  big5: { leads: [[0x81, 0xfe]], trails: [[0x40, 0x7e], [0xa1, 0xfe]] },
} as const satisfies Record<string, Layout>;

/** Every code of the layout, with the lead byte as its high byte. */
export function codesOf({ leads, trails }: Layout): number[] {
  const codes: number[] = [];
  const trailBytes = bytesIn(trails);
  for (const lead of bytesIn(leads)) for (const trail of trailBytes) codes.push((lead << 8) | trail);
  return codes;
}

function bytesIn(ranges: readonly Range[]): number[] {
  return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/** GB18030 numbers its four-byte codes in order. The first so many are for characters up to U+FFFF. */
export const FOUR_BYTE_BMP_CODES = 39_420;

/** The four-byte code of GB18030 with that number. Its first and third bytes count from 0x81, and the others are digits. */
export function fourByteCode(number: number): number[] {
  return [
    0x81 + Math.floor(number / 12_600),
    0x30 + (Math.floor(number / 1260) % 10),
    0x81 + (Math.floor(number / 10) % 126),
    0x30 + (number % 10),
  ];
}

/** The inverse of `fourByteCode`, for the code at `at`. */
export function fourByteNumber(bytes: Uint8Array, at: number): number {
  return (
    (bytes[at]! - 0x81) * 12_600 + (bytes[at + 1]! - 0x30) * 1260 + (bytes[at + 2]! - 0x81) * 10 + bytes[at + 3]! - 0x30
  );
}
