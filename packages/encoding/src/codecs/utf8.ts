import { type NewBytes, part } from "../bytes";
import { invalidAt, type Piece } from "./codec";
import { asBuffer, decodeNatively, hasDecoder, node } from "./runtime";
import { bytesFor, putCodePoint, unitsFor, unitsToString } from "./scratch";
import { isWellFormed } from "./surrogates";

/** Below this many bytes, the extra calls of Node's SIMD route cost more than they save. */
const FEWEST_SIMD_BYTES = 512;

/**
 * The length of the character at `offset`: 0 when the bytes end inside it, and for a bad sequence the negated length
 * of what one U+FFFD would replace.
 */
export function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and whatever lies beyond U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++) {
    if (offset + i === bytes.length) return 0;
    const byte = bytes[offset + i]!;
    if (byte < least || byte > most) return -i;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

export function readUtf8(bytes: Uint8Array, strict: boolean): Piece {
  const used = lengthOfWholeCharacters(bytes);
  const text = decodeWhole(part(bytes, 0, used), strict);
  return text === undefined ? invalidAt(firstInvalid(bytes)) : { text, used };
}

function lengthOfWholeCharacters(bytes: Uint8Array): number {
  for (let i = Math.max(0, bytes.length - 3); i < bytes.length; i++) {
    if (sequenceLength(bytes, i) === 0) return i;
  }
  return bytes.length;
}

function decodeWhole(bytes: Uint8Array, strict: boolean): string | undefined {
  if (node && bytes.length >= FEWEST_SIMD_BYTES) {
    if (node.isAscii(bytes)) return asBuffer(bytes).toString("latin1");
    // By way of UTF-16 is 2 to 4 times as fast on Node 20 as V8's own UTF-8 decoder.
    if (node.isUtf8(bytes)) return node.transcode(bytes, "utf8", "utf16le").toString("utf16le");
  }
  return hasDecoder("utf-8") ? decodeNatively("utf-8", bytes, strict) : decodePlainly(bytes, strict);
}

function decodePlainly(bytes: Uint8Array, strict: boolean): string | undefined {
  const units = unitsFor(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; ) {
    const size = sequenceLength(bytes, i);
    if (size > 0) {
      // A lead byte starts with as many ones as the sequence has bytes, and then a zero.
      let codePoint = size === 1 ? bytes[i]! : bytes[i]! & (0x7f >> size);
      for (let j = 1; j < size; j++) codePoint = (codePoint << 6) | (bytes[i + j]! & 0x3f);
      length = putCodePoint(units, length, codePoint);
    } else {
      if (strict) return undefined;
      units[length++] = 0xfffd;
    }
    i += Math.abs(size) || bytes.length;
  }
  return unitsToString(units, length);
}

function firstInvalid(bytes: Uint8Array): number {
  let offset = 0;
  while (offset < bytes.length) {
    const length = sequenceLength(bytes, offset);
    if (length <= 0) return offset;
    offset += length;
  }
  throw new RangeError("bytes are too many for one string: read them in chunks with createDecoder");
}

let encoder: TextEncoder | undefined;

export function writeUtf8(text: string): NewBytes | undefined {
  if (!isWellFormed(text)) return undefined;
  if (typeof TextEncoder !== "function") return encodePlainly(text);
  encoder ??= new TextEncoder();
  const bytes = encoder.encode(text);
  // Under Jest, the encoder's arrays are from another realm, and would fail the caller's instanceof.
  return bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes);
}

/** For each length of a sequence, the bits that mark its first byte. */
const LEAD_BITS = [0, 0, 0xc0, 0xe0, 0xf0];

function encodePlainly(text: string): NewBytes {
  const bytes = bytesFor(text.length * 3);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i)!;
    const size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    if (size === 4) i++;
    bytes[length++] = LEAD_BITS[size]! | (codePoint >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6) bytes[length++] = 0x80 | ((codePoint >> shift) & 0x3f);
  }
  return bytes.slice(0, length);
}
