import { sequenceLength } from "@selvage/evidence";

/** Whether the byte is a control character that text, terminal output included, does not usually hold. */
export function isStrayControl(byte: number): boolean {
  return byte < 0x20 ? byte !== 0x09 && byte !== 0x0a && byte !== 0x0d && byte !== 0x1b : byte === 0x7f;
}

export interface NarrowReading {
  /** How surprising the bytes are, in bits. */
  cost: number;
  /** How many bytes are stray controls, NUL among them. */
  controls: number;
  /** How many bytes are not UTF-8. */
  invalid: number;
}

/** Judges the first `end` bytes as text in UTF-8 or in any legacy encoding. */
export function readAsNarrow(bytes: Uint8Array, end: number): NarrowReading {
  const reading = { cost: 0, controls: 0, invalid: 0 };
  /** One bit for each control character met. A separator comes back often, while wide text shows all sorts. */
  let seen = 0;
  for (let i = 0; i < end; ) {
    const byte = bytes[i]!;
    const length = sequenceLength(bytes, i);
    if (length > 1) {
      reading.cost += 4 * length;
    } else if (isStrayControl(byte)) {
      reading.controls++;
      reading.cost += byte === 0 ? nulCost(bytes, i) : seen & (1 << byte) ? 7 : 19;
      seen |= 1 << byte;
    } else {
      if (length < 1) reading.invalid++;
      reading.cost += byteCost(byte, i > 0 ? bytes[i - 1]! : 0x0a);
    }
    i += Math.max(length, 1);
  }
  return reading;
}

/** A NUL is at home in padding, and in place of the space after a word. */
function nulCost(bytes: Uint8Array, offset: number): number {
  if (bytes[offset - 1] === 0) return 0.5;
  const endsWord = offset >= 2 && bytes[offset - 1]! > 0x20 && bytes[offset - 2]! > 0x20;
  return endsWord && bytes[offset + 1] !== 0x20 ? 4 : 10;
}

function byteCost(byte: number, previous: number): number {
  if (byte === previous) return 3;
  if (byte >= 0x80) return previous >= 0x80 ? 6 : 8;
  if (byte <= 0x20) return byte === 0x20 ? 3 : byte === 0x1b ? 9 : 5;
  if (byte >= 0x61 && byte <= 0x7a) return previous >= 0x80 ? 5.5 : 4.5;
  if (byte >= 0x41 && byte <= 0x5a) return previous >= 0x41 && previous <= 0x5a ? 4.5 : 6.5;
  if (byte >= 0x30 && byte <= 0x39) return previous >= 0x30 && previous <= 0x39 ? 4 : 6;
  return 7.5;
}
