// Reads and writes any `Charset`.

import { codePointOf } from "@selvage/strings";
import type { NewBytes } from "../../base/bytes";
import { type Decoded, invalidAt } from "../codec";
import { bytesFor, unitsFor, unitsToString } from "../scratch";
import { badCode, type Charset, type Sequence, UNFINISHED } from "./charset";

export function readMultiByte(charset: Charset, bytes: Uint8Array, strict: boolean): Decoded {
  const table = codePointsOf(charset).small;
  const end = bytes.length;
  const units = unitsFor(end);
  let length = 0;
  let i = 0;
  while (i < end) {
    const byte = bytes[i]!;
    if (byte < 0x80) {
      units[length++] = byte;
      i++;
      continue;
    }
    const unit = i + 1 < end ? table[(byte << 8) | bytes[i + 1]!]! : 0;
    if (unit !== 0) {
      units[length++] = unit;
      i += 2;
    } else if (table[byte] !== 0) {
      units[length++] = table[byte]!;
      i++;
    } else {
      const sequence = readRareSequence(charset, bytes, i);
      if (sequence.length === 0) break;
      if (strict && sequence.text === undefined) return invalidAt(i);
      const { text = "\ufffd" } = sequence;
      for (let j = 0; j < text.length; j++) units[length++] = text.charCodeAt(j);
      i += sequence.length;
    }
  }
  return { text: unitsToString(units, length), used: i };
}

/** Reads what is not a listed code for one UTF-16 unit. */
function readRareSequence(charset: Charset, bytes: Uint8Array, at: number): Sequence {
  const lead = bytes[at]!;
  if (!charset.isLead(lead)) return { length: 1 };
  if (at + 1 === bytes.length) return UNFINISHED;
  const trail = bytes[at + 1]!;
  const codePoint = codePointsOf(charset).large.get((lead << 8) | trail);
  if (codePoint !== undefined) return { length: 2, text: String.fromCodePoint(codePoint) };
  return charset.readUnlisted?.(bytes, at) ?? badCode(2, trail);
}

export function writeMultiByte(charset: Charset, text: string): NewBytes | undefined {
  const { small, large } = writtenCodesOf(charset);
  const bytes = bytesFor(text.length * (charset.writeUnlisted ? 4 : 2));
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) {
      bytes[length++] = unit;
      continue;
    }
    let code: number | undefined = small[unit]!;
    if (code === 0) {
      const codePoint = codePointOf(text, i);
      if (codePoint > 0xffff) i++;
      code = large.get(codePoint);
      if (code === undefined) {
        const unlisted = charset.writeUnlisted?.(codePoint);
        if (unlisted === undefined) return undefined;
        for (const byte of unlisted) bytes[length++] = byte;
        continue;
      }
    }
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code & 0xff;
  }
  return bytes.slice(0, length);
}

/** A table that is built at first use. It maps numbers: quickly where both fit in 16 bits, and through a `Map` otherwise. */
export interface Lookup {
  /** 0 where there is no value, or where `large` has it. */
  readonly small: Uint16Array;
  readonly large: Map<number, number>;
}

const codePointLookups = new Map<Charset, Lookup>();
const codeLookups = new Map<Charset, Lookup>();

/** From each listed code to its code point. */
export function codePointsOf(charset: Charset): Lookup {
  return cached(codePointLookups, charset, ({ small, large }) => {
    charset.listCodes((code, codePoint) => {
      if (codePoint > 0xffff) large.set(code, codePoint);
      else small[code] = codePoint;
    });
  });
}

/** From each code point to the listed code that is written for it. */
export function writtenCodesOf(charset: Charset): Lookup {
  return cached(codeLookups, charset, ({ small, large }) => {
    charset.listCodes((code, codePoint) => {
      if (charset.isReadOnly?.(code)) return;
      if (codePoint <= 0xffff) small[codePoint] ||= code;
      else if (!large.has(codePoint)) large.set(codePoint, code);
    });
  });
}

function cached(lookups: Map<Charset, Lookup>, charset: Charset, fill: (lookup: Lookup) => void): Lookup {
  let lookup = lookups.get(charset);
  if (lookup === undefined) {
    lookup = { small: new Uint16Array(0x10000), large: new Map() };
    fill(lookup);
    lookups.set(charset, lookup);
  }
  return lookup;
}
