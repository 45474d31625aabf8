import { type NewBytes, part, viewOf } from "../bytes";
import { invalidAt, type Piece } from "./codec";
import { isWellPaired } from "./pairing";
import { asBuffer, decodeNatively, node } from "./runtime";
import { isHighSurrogate, isLowSurrogate, isWellFormed, toWellFormed } from "./surrogates";

export function readUtf16(bytes: Uint8Array, littleEndian: boolean, strict: boolean): Piece {
  let used = bytes.length - (bytes.length % 2);
  if (used > 0 && isHighSurrogate(bytes[used - (littleEndian ? 1 : 2)]! << 8)) used -= 2;
  const text = decodeWhole(part(bytes, 0, used), littleEndian, strict);
  return text === undefined ? invalidAt(firstLoneSurrogate(bytes, littleEndian)) : { text, used };
}

function decodeWhole(bytes: Uint8Array, littleEndian: boolean, strict: boolean): string | undefined {
  if (!node) return decodeNatively(littleEndian ? "utf-16le" : "utf-16be", bytes, strict);
  const buffer = littleEndian ? asBuffer(bytes) : asBuffer(new Uint8Array(bytes)).swap16();
  const text = buffer.toString("utf16le");
  if (isWellPaired(text, buffer)) return text;
  return strict ? undefined : toWellFormed(text);
}

function firstLoneSurrogate(bytes: Uint8Array, littleEndian: boolean): number {
  const view = viewOf(bytes);
  for (let offset = 0; ; offset += 2) {
    const unit = view.getUint16(offset, littleEndian);
    if (isLowSurrogate(unit)) return offset;
    if (!isHighSurrogate(unit)) continue;
    if (!isLowSurrogate(view.getUint16(offset + 2, littleEndian))) return offset;
    offset += 2;
  }
}

export function writeUtf16(text: string, littleEndian: boolean): NewBytes | undefined {
  if (!isWellFormed(text)) return undefined;
  const bytes = new Uint8Array(text.length * 2);
  const view = viewOf(bytes);
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return bytes;
}
