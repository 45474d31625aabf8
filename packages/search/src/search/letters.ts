import { codePointOf, isSurrogate, unitAt } from "@selvage/strings";
import { kindOf, UNSPACED, WORD } from "../boundaries/kinds";
import type { Folded } from "../keys/fold";
import type { KeyCache } from "../keys/key-cache";
import type { PieceReader } from "../keys/piece-reader";
import { KeyTable, SPACE, WORD_EDGE } from "../list-index/key-table";
import { isPunctuation } from "../list-index/punctuation";

// The flags that a search adds to those of a key table.

/** The start of a piece that is a letter or a digit. */
export const LETTER = 32;
/** A capital that starts a word inside another: "getUser", "XMLParser". */
export const CAMEL_CASE = 64;
/** Punctuation between digits that changes the number: "1.50". */
export const DECIMAL = 128;

// A word is looked for in several views of a text. Each view is the units that have one of these flags.

export const ANY_UNIT = 256;
/** All but the punctuation and the spaces that may be left out. */
export const REQUIRED = 512;
/** The first letter of each word, of each part in camelCase, and of each Korean syllable. */
export const INITIAL = 1024;
/** The first letter after each space: "ghd" and "gd" are both "GitHub Desktop". */
export const AFTER_SPACE = 2048;

export const WORD_START = WORD_EDGE | CAMEL_CASE;

const FULL_STOP = 0x2e;

export function searchTable(cache: KeyCache, texts: readonly string[]): KeyTable {
  // The kind of the piece before, and whether a letter has come since the last space.
  let previousKind = 0;
  let previousCase = CASELESS;
  let isAfterSpace = true;

  function mark({ units, flags }: KeyTable, at: number, { key }: Folded, text: string, reader: PieceReader): void {
    if (reader.start === 0 || flags[at]! & SPACE) isAfterSpace = true;
    // A piece counts whole, so "½" is not "12".
    let isRequired = false;
    for (let i = 0; i < key.length; i++) isRequired ||= !isPunctuation(units[at + i]!);
    for (let i = 0; i < key.length; i++) flags[at + i]! |= isRequired ? ANY_UNIT | REQUIRED : ANY_UNIT;

    const kind = isRequired ? kindOf(codePointOf(text, reader.start)) : 0;
    const letterCase = caseAt(text, reader.start);
    if (kind & WORD) {
      const isInsideWord = !(flags[at]! & WORD_EDGE);
      if (isInsideWord && letterCase === UPPER && (previousCase !== UPPER || caseAt(text, reader.end) === LOWER)) {
        flags[at]! |= CAMEL_CASE;
      }
      // Without spaces each letter is at a word edge, but it is no initial.
      const startsWord = flags[at]! & WORD_START && (isAfterSpace || !(kind & previousKind & UNSPACED));
      const views = (startsWord || isKoreanConsonant(units[at]!) ? INITIAL : 0) | (isAfterSpace ? AFTER_SPACE : 0);
      flags[at]! |= LETTER | views;
      if (isSurrogate(units[at]!)) flags[at + 1]! |= views;
      isAfterSpace = false;
    }
    previousKind = kind;
    previousCase = letterCase;
  }

  const table = new KeyTable(cache, texts, mark);
  for (let index = 0; index < texts.length; index++) markDecimalSigns(table, index);
  return table;
}

/** A unit as a view has it. All decimal signs are the same, except where the text is taken as it is. */
export function unitInView(unit: number, flags: number, view: number): number {
  return flags & DECIMAL && view !== ANY_UNIT ? FULL_STOP : unit;
}

/** A sign that is repeated, as in "1,000,000" or "555.010.0199", only groups the digits. */
function markDecimalSigns({ units, flags, offsets }: KeyTable, index: number): void {
  const start = offsets[index]!;
  const end = offsets[index + 1]!;
  const isDigit = (at: number): boolean => at >= start && at < end && units[at]! >= 0x30 && units[at]! <= 0x39;
  function isRepeated(at: number, step: number): boolean {
    let next = at + step;
    while (isDigit(next)) next += step;
    return units[next] === units[at] && isDigit(next + step);
  }
  for (let at = start + 1; at < end; at++) {
    const isSign = units[at] === FULL_STOP || units[at] === 0x2c || units[at] === 0x66b;
    if (isSign && isDigit(at - 1) && isDigit(at + 1) && !isRepeated(at, -1) && !isRepeated(at, 1)) {
      flags[at]! |= DECIMAL | REQUIRED;
    }
  }
}

function isKoreanConsonant(unit: number): boolean {
  return unit >= 0x1100 && unit <= 0x115e;
}

const CASELESS = 1;
const LOWER = 2;
const UPPER = 3;
let cases: Uint8Array | undefined;

function caseAt(text: string, offset: number): number {
  if (offset === text.length) return CASELESS;
  const unit = unitAt(text, offset);
  cases ??= new Uint8Array(0x10000);
  cases[unit] ||= /\p{Lu}/u.test(text[offset]!) ? UPPER : /\p{Ll}/u.test(text[offset]!) ? LOWER : CASELESS;
  return cases[unit];
}
