import { asBuffer, between, node, viewOf } from "@selvage/bytes";
import { isHighSurrogate, isLowSurrogate } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { type Decoded, invalidAt } from "./codec";
import { decodeNatively, hasDecoder } from "./runtime";
import { unitsFor, unitsToString } from "./scratch";
import { isLatin1, isWellFormed, isWellPaired, toWellFormed } from "./surrogates";

/** From about this length, Node makes even Latin-1 text two bytes a character, so that `isLatin1` is slow. */
const TWO_BYTE_LENGTH = 1_000_000;
/** V8 keeps an array of up to 64 bytes on its own heap, which is much cheaper than any `Buffer`. */
const SHORTEST_TEXT = 33;

export function readUtf16(bytes: Uint8Array, littleEndian: boolean, strict: boolean): Decoded {
  let used = bytes.length - (bytes.length % 2);
  if (used > 0 && isHighSurrogate(bytes[used - (littleEndian ? 1 : 2)]! << 8)) used -= 2;
  const text = decodeWhole(between(bytes, 0, used), littleEndian, strict);
  return text === undefined ? invalidAt(firstLoneSurrogate(bytes, littleEndian)) : { text, used };
}

function decodeWhole(bytes: Uint8Array, littleEndian: boolean, strict: boolean): string | undefined {
  if (node) {
    const buffer = littleEndian ? asBuffer(bytes) : asBuffer(new Uint8Array(bytes)).swap16();
    const text = buffer.toString("utf16le");
    if ((text.length < TWO_BYTE_LENGTH && isLatin1(text)) || isWellPaired(text, buffer)) return text;
    return strict ? undefined : toWellFormed(text);
  }
  const name = littleEndian ? "utf-16le" : "utf-16be";
  if (hasDecoder(name)) return decodeNatively(name, bytes, strict);
  if (strict && firstLoneSurrogate(bytes, littleEndian) >= 0) return undefined;
  const view = viewOf(bytes);
  const length = bytes.length / 2;
  const units = unitsFor(length);
  for (let i = 0; i < length; i++) units[i] = view.getUint16(i * 2, littleEndian);
  return toWellFormed(unitsToString(units, length));
}

/** The offset, or -1. */
function firstLoneSurrogate(bytes: Uint8Array, littleEndian: boolean): number {
  const view = viewOf(bytes);
  for (let offset = 0; offset + 2 <= bytes.length; offset += 2) {
    const unit = view.getUint16(offset, littleEndian);
    if (isLowSurrogate(unit)) return offset;
    if (!isHighSurrogate(unit)) continue;
    if (offset + 4 > bytes.length || !isLowSurrogate(view.getUint16(offset + 2, littleEndian))) return offset;
    offset += 2;
  }
  return -1;
}

export function writeUtf16(text: string, littleEndian: boolean): NewBytes | undefined {
  if (node && text.length >= SHORTEST_TEXT) return copyUtf16(text, littleEndian);
  if (!isWellFormed(text)) return undefined;
  const bytes = new Uint8Array(text.length * 2);
  const [low, high] = littleEndian ? [0, 1] : [1, 0];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes[2 * i + low] = unit & 0xff;
    bytes[2 * i + high] = unit >> 8;
  }
  return bytes;
}

/** Node copies the string's own memory. For long text that is over 10 times as fast as `charCodeAt`. */
export function copyUtf16(text: string, littleEndian: boolean): NewBytes | undefined {
  // This memory is not cleared, but it is not shared with other buffers, and all of it is written.
  const buffer = node!.Buffer.allocUnsafeSlow(text.length * 2);
  const bytes = new Uint8Array(buffer.buffer);
  buffer.write(text, 0, "utf16le");
  if (!isLatin1(text) && !isWellPaired(text, bytes)) return undefined;
  if (!littleEndian) buffer.swap16();
  // Under Jest, Node's memory is from another realm, and would fail the caller's instanceof.
  return bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice();
}
