import {
  asBuffer,
  between,
  codePointAt,
  lengthOfWholeCharacters,
  node,
  sequenceLength,
  skipUtf8,
} from "@selvage/bytes";
import { codePointOf } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { type Decoded, invalidAt } from "./codec";
import { decodeNatively, hasDecoder } from "./runtime";
import { bytesFor, putCodePoint, unitsFor, unitsToString } from "./scratch";
import { isWellFormed } from "./surrogates";

/** Below this many bytes, the extra calls of Node's SIMD route cost more than they save. */
const FEWEST_SIMD_BYTES = 512;

export function readUtf8(bytes: Uint8Array, strict: boolean): Decoded {
  const used = lengthOfWholeCharacters(bytes);
  const text = decodeWhole(between(bytes, 0, used), strict);
  return text === undefined ? invalidAt(firstInvalid(bytes)) : { text, used };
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
      length = putCodePoint(units, length, codePointAt(bytes, i, size));
    } else {
      if (strict) return undefined;
      units[length++] = 0xfffd;
    }
    i += Math.abs(size) || bytes.length;
  }
  return unitsToString(units, length);
}

function firstInvalid(bytes: Uint8Array): number {
  const offset = skipUtf8(bytes, 0, bytes.length);
  if (offset < bytes.length) return offset;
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
    const codePoint = codePointOf(text, i);
    const size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    if (size === 4) i++;
    bytes[length++] = LEAD_BITS[size]! | (codePoint >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6) bytes[length++] = 0x80 | ((codePoint >> shift) & 0x3f);
  }
  return bytes.slice(0, length);
}
