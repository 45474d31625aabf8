import { sequenceLength } from "@selvage/bytes";

/**
 * What one byte costs as narrow text, in bits of surprise. The weights in wide-cost.ts are on the same scale.
 * `pnpm --filter @selvage/encoding run measure` shows the effect of a change.
 */
const BITS = {
  /** Each byte of a valid UTF-8 character beyond ASCII. */
  utf8Byte: 4,
  /** Any byte that repeats the one before it. */
  repeat: 3,
  space: 3,
  tabOrLineEnd: 5,
  escape: 9,
  smallLetter: 4.5,
  smallLetterAfterLegacy: 5.5,
  capital: 6.5,
  capitalAfterCapital: 4.5,
  digit: 6,
  digitAfterDigit: 4,
  punctuation: 7.5,
  /** A byte beyond ASCII that is not UTF-8. */
  legacy: 8,
  legacyAfterLegacy: 6,
  /** A separator comes back often, while wide text shows all sorts of controls. */
  newControl: 19,
  repeatedControl: 7,
  /** A NUL is usual in padding, and in place of the space after a word. */
  nulInPadding: 0.5,
  nulAfterWord: 4,
  otherNul: 10,
};

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const ESC = 0x1b;
const SPACE = 0x20;
const DELETE = 0x7f;

/** Whether the byte is a control character that text, terminal output included, does not usually hold. */
export function isStrayControl(byte: number): boolean {
  return byte < SPACE ? byte !== TAB && byte !== LF && byte !== CR && byte !== ESC : byte === DELETE;
}

export interface NarrowCost {
  /** How surprising the bytes are, in bits. */
  cost: number;
  /** How many bytes are stray controls, NUL among them. */
  controls: number;
  /** How many bytes are not UTF-8. */
  invalid: number;
}

/** Judges the first `end` bytes as text in UTF-8 or in any legacy encoding. */
export function readAsNarrow(bytes: Uint8Array, end: number): NarrowCost {
  const reading = { cost: 0, controls: 0, invalid: 0 };
  /** One bit for each control character met. DELETE shares the bit of 0x1F. */
  let seen = 0;
  for (let i = 0; i < end; ) {
    const byte = bytes[i]!;
    const length = sequenceLength(bytes, i);
    if (length > 1) {
      reading.cost += BITS.utf8Byte * length;
    } else if (isStrayControl(byte)) {
      reading.controls++;
      if (byte === 0) reading.cost += costOfNul(bytes, i);
      else reading.cost += seen & (1 << byte) ? BITS.repeatedControl : BITS.newControl;
      seen |= 1 << byte;
    } else {
      if (length < 1) reading.invalid++;
      reading.cost += repeatsPair(bytes, i) ? BITS.repeat : costOfTextByte(byte, i > 0 ? bytes[i - 1]! : LF);
    }
    i += Math.max(length, 1);
  }
  return reading;
}

/** Whether two bytes beyond ASCII come for the third time in a row, as in a line of "─" in GBK. */
function repeatsPair(bytes: Uint8Array, offset: number): boolean {
  for (let i = offset; i > offset - 4; i--) if (bytes[i]! <= DELETE || bytes[i] !== bytes[i - 2]) return false;
  return true;
}

function costOfNul(bytes: Uint8Array, offset: number): number {
  if (bytes[offset - 1] === 0) return BITS.nulInPadding;
  const endsWord = offset >= 2 && bytes[offset - 1]! > SPACE && bytes[offset - 2]! > SPACE;
  return endsWord && bytes[offset + 1] !== SPACE ? BITS.nulAfterWord : BITS.otherNul;
}

function costOfTextByte(byte: number, previous: number): number {
  if (byte === previous) return BITS.repeat;
  if (byte > DELETE) return previous > DELETE ? BITS.legacyAfterLegacy : BITS.legacy;
  if (byte === SPACE) return BITS.space;
  if (byte < SPACE) return byte === ESC ? BITS.escape : BITS.tabOrLineEnd;
  if (isSmallLetter(byte)) return previous > DELETE ? BITS.smallLetterAfterLegacy : BITS.smallLetter;
  if (isCapital(byte)) return isCapital(previous) ? BITS.capitalAfterCapital : BITS.capital;
  if (isDigit(byte)) return isDigit(previous) ? BITS.digitAfterDigit : BITS.digit;
  return BITS.punctuation;
}

function isSmallLetter(byte: number): boolean {
  return byte >= 0x61 && byte <= 0x7a;
}

function isCapital(byte: number): boolean {
  return byte >= 0x41 && byte <= 0x5a;
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
