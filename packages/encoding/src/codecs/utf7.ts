// UTF-7 (RFC 2152) and its form for IMAP mailbox names (RFC 3501, section 5.1.3). Most ASCII stands for itself. A shift
// character starts a run of base64 that holds UTF-16, and "-" or any other byte that is not base64 ends it.

import { isHighSurrogate, isLowSurrogate } from "@selvage/strings";
import { invalidAt, type Read, type Write } from "./codec";
import { bytesFor, unitsFor, unitsToString } from "./scratch";
import { isWellFormed } from "./surrogates";

interface Form {
  readonly shift: number;
  /** The last digit of its base64. */
  readonly digit63: string;
  /** Whether only "-" may end a run. */
  readonly needsDash: boolean;
  /** The characters that are written as themselves. Any ASCII is read as itself. */
  readonly direct: RegExp;
}

const forms: Readonly<Record<string, Form>> = {
  // Only the characters that the RFC calls safe in every mail system are written directly.
  "utf-7": { shift: 0x2b, digit63: "/", needsDash: false, direct: /[A-Za-z0-9'(),\-./:? \t\r\n]/ },
  "utf-7-imap": { shift: 0x26, digit63: ",", needsDash: true, direct: /[ -~]/ },
};

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+";
const DASH = 0x2d;
const DIGIT_BITS = 6;
const UNIT_BITS = 16;
const NONE = -1;

export function utf7Reader(name: string, keepBom = false): Read {
  const { shift, digit63, needsDash } = forms[name]!;
  const values = new Int8Array(256).fill(NONE);
  for (const [value, digit] of [...DIGITS, digit63].entries()) values[digit.charCodeAt(0)] = value;

  let inRun = false;
  /** In a run, a character can end inside a byte. That byte is offered again, and so many of its bits are skipped. */
  let usedBits = 0;
  let mayDropBom = !keepBom;

  /** The UTF-16 unit that starts `skip` bits into the digits from `at`, or NONE if the digits end before it does. */
  function unitAt(bytes: Uint8Array, at: number, skip: number): number {
    let bits = 0;
    let count = -skip;
    for (let i = at; count < UNIT_BITS; i++, count += DIGIT_BITS) {
      if (i === bytes.length || values[bytes[i]!] === NONE) return NONE;
      bits = (bits << DIGIT_BITS) | values[bytes[i]!]!;
    }
    return (bits >> (count - UNIT_BITS)) & 0xffff;
  }

  /** Whether the digits from `at` to `stop` have nothing left but the few zero bits that fill the last one. */
  function isPadding(bytes: Uint8Array, at: number, stop: number): boolean {
    const left = (stop - at) * DIGIT_BITS - usedBits;
    return left === 0 || (left < DIGIT_BITS && values[bytes[at]!]! % 2 ** left === 0);
  }

  return (bytes, strict, final) => {
    const before = { inRun, usedBits };
    const end = bytes.length;
    const units = unitsFor(end + 1);
    let length = 0;
    let i = 0;
    while (i < end) {
      let badAt = NONE;
      if (!inRun) {
        const byte = bytes[i]!;
        if (byte >= 0x80) badAt = i;
        else if (byte !== shift) units[length++] = byte;
        else if (i + 1 === end) break;
        else if (bytes[i + 1] === DASH) units[length++] = bytes[i++]!;
        else if (values[bytes[i + 1]!] === NONE) badAt = i;
        else inRun = true;
        i++;
      } else {
        const start = i + Math.floor(usedBits / DIGIT_BITS);
        const first = unitAt(bytes, i, usedBits);
        const second = isHighSurrogate(first) ? unitAt(bytes, i, usedBits + UNIT_BITS) : 0;
        if (first !== NONE && second !== NONE) {
          const isPair = isLowSurrogate(second);
          if (!isPair && (isHighSurrogate(first) || isLowSurrogate(first))) badAt = start;
          else units[length++] = first;
          if (isPair) units[length++] = second;
          // The last digit stays unused for now, so that the input cannot end unnoticed inside a run.
          usedBits += isPair ? 2 * UNIT_BITS : UNIT_BITS;
          for (; usedBits > DIGIT_BITS; usedBits -= DIGIT_BITS) i++;
        } else {
          let stop = i;
          while (stop < end && values[bytes[stop]!] !== NONE) stop++;
          const isClosed = bytes[stop] === DASH;
          const isWhole = isPadding(bytes, i, stop) && (isClosed || !needsDash);
          if (stop === end && !(final && isWhole)) break;
          if (!isWhole) badAt = start;
          i = isClosed ? stop + 1 : stop;
          inRun = false;
          usedBits = 0;
        }
      }
      if (badAt === NONE) continue;
      if (strict) {
        ({ inRun, usedBits } = before);
        return invalidAt(badAt);
      }
      units[length++] = 0xfffd;
    }

    const text = unitsToString(units, length);
    const hasBom = mayDropBom && text.startsWith("\ufeff");
    if (length > 0) mayDropBom = false;
    return { text: hasBom ? text.slice(1) : text, used: i };
  };
}

export function utf7Writer(name: string): Write {
  const { shift, digit63, direct } = forms[name]!;
  const digits = DIGITS + digit63;
  const isDirect = Array.from({ length: 0x80 }, (_, unit) => direct.test(String.fromCharCode(unit)));

  let inRun = false;
  /** Whether the run holds only the shift character so far. If nothing follows it, it needs no digits: "+-". */
  let holdsShift = false;
  /** The low `count` bits are still to be written. */
  let bits = 0;
  let count = 0;

  return (text, final) => {
    if (!isWellFormed(text)) return undefined;
    // At worst a character is a run by itself, of 5 bytes, and the last call left a run open.
    const bytes = bytesFor(text.length * 5 + 5);
    let length = 0;

    function writeUnit(unit: number): void {
      bits = (bits << UNIT_BITS) | unit;
      for (count += UNIT_BITS; count >= DIGIT_BITS; count -= DIGIT_BITS) {
        bytes[length++] = digits.charCodeAt((bits >> (count - DIGIT_BITS)) & 0x3f);
      }
    }

    function closeRun(): void {
      if (count > 0) bytes[length++] = digits.charCodeAt((bits << (DIGIT_BITS - count)) & 0x3f);
      bytes[length++] = DASH;
      inRun = false;
      holdsShift = false;
      count = 0;
    }

    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80 && isDirect[unit]) {
        if (inRun) closeRun();
        bytes[length++] = unit;
        if (unit === shift) bytes[length++] = DASH;
      } else if (inRun) {
        if (holdsShift) writeUnit(shift);
        holdsShift = false;
        writeUnit(unit);
      } else {
        bytes[length++] = shift;
        inRun = true;
        holdsShift = unit === shift;
        if (!holdsShift) writeUnit(unit);
      }
    }
    if (final && inRun) closeRun();
    return bytes.slice(0, length);
  };
}
