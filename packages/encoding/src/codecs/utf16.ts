import { asBuffer, node, part, viewOf } from "@selvage/bytes";
import { isHighSurrogate, isLowSurrogate } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { invalidAt, type Piece } from "./codec";
import { isLatin1, isWellPaired } from "./pairing";
import { decodeNatively, hasDecoder } from "./runtime";
import { unitsFor, unitsToString } from "./scratch";
import { isWellFormed, toWellFormed } from "./surrogates";
import { copyUtf16, suitsCopying } from "./utf16-copy";

/** From about this length, Node makes even Latin-1 text two bytes a character, so that `isLatin1` is slow. */
const TWO_BYTE_LENGTH = 1_000_000;

export function readUtf16(bytes: Uint8Array, littleEndian: boolean, strict: boolean): Piece {
  let used = bytes.length - (bytes.length % 2);
  if (used > 0 && isHighSurrogate(bytes[used - (littleEndian ? 1 : 2)]! << 8)) used -= 2;
  const text = decodeWhole(part(bytes, 0, used), littleEndian, strict);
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
  if (suitsCopying(text)) return copyUtf16(text, littleEndian);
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
