import { codePointOf, isSurrogate, unitAt } from "@selvage/strings";
import { kindOf, LOWER, PUNCTUATION, UNSPACED, UPPER, WORD } from "../boundaries/kinds";
import type { Folded } from "../keys/fold";
import type { KeyCache } from "../keys/key-cache";
import type { PieceReader } from "../keys/piece-reader";
import {
  AFTER_SPACE,
  ANY_UNIT,
  CAMEL_CASE,
  DECIMAL,
  INITIAL,
  LETTER,
  REQUIRED,
  SPACE,
  WORD_EDGE,
  WORD_START,
} from "../list-index/flags";
import { KeyTable } from "../list-index/key-table";

const FULL_STOP = 0x2e;

/** A key table with the flags that only a search needs. */
export function searchTable(cache: KeyCache, texts: readonly string[]): KeyTable {
  // The kind of the piece before, and whether a letter has come since the last space.
  let previousKind = 0;
  let previousCase = 0;
  let isAfterSpace = true;

  function mark({ units, flags }: KeyTable, at: number, { key }: Folded, text: string, reader: PieceReader): void {
    if (reader.start === 0 || flags[at]! & SPACE) isAfterSpace = true;
    // A piece counts whole, so "½" is not "12".
    let isRequired = false;
    for (let i = 0; i < key.length; i++) isRequired ||= !(kindOf(units[at + i]!) & PUNCTUATION);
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

function caseAt(text: string, offset: number): number {
  return offset === text.length ? 0 : kindOf(unitAt(text, offset)) & (UPPER | LOWER);
}
