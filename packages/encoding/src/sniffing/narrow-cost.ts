import { sequenceLength } from "../codecs/utf8";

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
  let previous = 0x20;
  for (let i = 0; i < end; ) {
    const byte = bytes[i]!;
    const length = sequenceLength(bytes, i);
    if (length > 1) {
      reading.cost += 3.5 * length;
      i += length;
    } else {
      if (length < 1) reading.invalid++;
      else if (isStrayControl(byte)) reading.controls++;
      reading.cost += byteCost(byte, previous);
      i++;
    }
    previous = byte;
  }
  return reading;
}

function byteCost(byte: number, previous: number): number {
  // A run of NULs is padding, and a run of anything else is a rule or an indent.
  if (byte === previous) return byte === 0 ? 0.5 : 3;
  if (byte === 0) return 9;
  if (byte >= 0x80) return previous >= 0x80 ? 6 : 7.5;
  if (isStrayControl(byte)) return 14;
  if (byte <= 0x20) return byte === 0x20 ? 3 : byte === 0x1b ? 9 : 5;
  if (byte >= 0x61 && byte <= 0x7a) return 4.5;
  if (byte >= 0x41 && byte <= 0x5a) return previous >= 0x41 && previous <= 0x5a ? 4.5 : 6.5;
  if (byte >= 0x30 && byte <= 0x39) return previous >= 0x30 && previous <= 0x39 ? 4 : 6;
  return 7.5;
}
