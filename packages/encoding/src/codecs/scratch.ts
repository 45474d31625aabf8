// Memory that every codec reuses for its output, since new memory can cost as much as the conversion.
import { node } from "@selvage/bytes";
import { decodeNatively, hasDecoder, littleEndianHost } from "./runtime";

/** It starts at 128 KB, and grows to 2 MB once a longer text needs that. */
const FEWEST_UNITS = 1 << 16;
const MOST_UNITS = 1 << 20;
/** How many units `String.fromCharCode` takes at once. Engines limit the number of arguments. */
const MOST_ARGUMENTS = 4096;

let units: Uint16Array | undefined;

/** Room for `length` UTF-16 units or more, valid until the next call to this or to `bytesFor`. */
export function unitsFor(length: number): Uint16Array {
  if (length > MOST_UNITS) return new Uint16Array(length);
  if (!units || units.length < length) units = new Uint16Array(length > FEWEST_UNITS ? MOST_UNITS : FEWEST_UNITS);
  return units;
}

/** Room for `length` bytes or more, valid until the next call to this or to `unitsFor`. */
export function bytesFor(length: number): Uint8Array {
  return new Uint8Array(unitsFor(Math.ceil(length / 2)).buffer);
}

/** Puts one or two units at `at`, and returns where they end. */
export function putCodePoint(units: Uint16Array, at: number, codePoint: number): number {
  if (codePoint <= 0xffff) {
    units[at] = codePoint;
    return at + 1;
  }
  units[at] = 0xd800 + ((codePoint - 0x10000) >> 10);
  units[at + 1] = 0xdc00 + (codePoint & 0x3ff);
  return at + 2;
}

/** The string of the first `length` units from `unitsFor`. A lone surrogate may become U+FFFD. */
export function unitsToString(units: Uint16Array, length: number): string {
  if (node && littleEndianHost) return node.Buffer.from(units.buffer, 0, length * 2).toString("utf16le");
  const name = littleEndianHost ? "utf-16le" : "utf-16be";
  if (hasDecoder(name)) return decodeNatively(name, new Uint8Array(units.buffer, 0, length * 2), false)!;
  let text = "";
  for (let start = 0; start < length; start += MOST_ARGUMENTS) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      units.subarray(start, Math.min(length, start + MOST_ARGUMENTS)),
    );
  }
  return text;
}
