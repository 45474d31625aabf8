// What the CJK encodings without modes have in common: ASCII, and mostly two-byte codes for the rest.

import { UNUSED, unpack } from "../unpack";
import { codesOf, type Layout } from "./layouts";

/** Takes a code of one or two bytes, and the code point that it stands for. */
export type AddCode = (code: number, codePoint: number) => void;

/** What the bytes at some place turned out to be. */
export interface Sequence {
  /** How many bytes it has, or 0 if the bytes end before it does. */
  readonly length: number;
  /** Undefined for a bad sequence. */
  readonly text?: string | undefined;
}

/** One encoding, as the WHATWG Encoding Standard defines it: https://encoding.spec.whatwg.org/. */
export interface Charset {
  /** Lists the codes of one or two bytes, except ASCII. */
  listCodes(add: AddCode): void;
  /** Whether the byte starts a code of more than one byte. */
  isLead(byte: number): boolean;
  /** Reads a code that is not listed, if the bytes start like one. There are two bytes or more from `at`. */
  readUnlisted?(bytes: Uint8Array, at: number): Sequence | undefined;
  /** Whether a listed code is read but never written. Of the other codes for a character, the first is written. */
  isReadOnly?(code: number): boolean;
  /** The bytes for a character that has no listed code, if there are any. */
  writeUnlisted?(codePoint: number): readonly number[] | undefined;
}

export const UNFINISHED: Sequence = { length: 0 };

/** A bad code of `length` bytes. If its last byte is ASCII, that byte is left to be read by itself. */
export function badCode(length: number, lastByte: number): Sequence {
  return { length: lastByte < 0x80 ? length - 1 : length };
}

/** Lists the codes of a generated table. */
export function listTable(packed: string, layout: Layout, add: AddCode): void {
  const codePoints = unpack(packed);
  const codes = codesOf(layout);
  for (let i = 0; i < codes.length; i++) if (codePoints[i] !== UNUSED) add(codes[i]!, codePoints[i]!);
}

export function isBetween(value: number, first: number, last: number): boolean {
  return value >= first && value <= last;
}
