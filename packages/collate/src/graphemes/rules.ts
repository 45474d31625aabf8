import { isSurrogate, unitAt } from "@selvage/strings";
import { Class } from "./class";
import { runClasses, runLengths } from "./unicode.generated";

// The rules of UAX #29 (https://www.unicode.org/reports/tr29/) as two tables: the class of each code point, and the
// rule for each pair of classes.

/** What lies between two neighbours. All but the first two need a look at more of the text. */
export enum Rule {
  Join,
  Break,
  /** One of the two is only half of a character. */
  Half,
  Flag,
  Emoji,
  Conjunct,
}

export interface Tables {
  readonly classes: Uint8Array;
  readonly rules: Uint8Array;
}

/** From here to `TAGS`, and from `TAGS_END` on, every code point is `Other`. The table leaves both gaps out. */
const GAP = 0x20000;
const TAGS = 0xe0000;
const TAGS_END = 0xe1000;

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

let built: Tables | undefined;

export function tables(): Tables {
  built ??= { classes: buildClasses(), rules: buildRules() };
  return built;
}

/** The class of a whole character. A lone surrogate is `Other`. */
export function classOf(classes: Uint8Array, codePoint: number): Class {
  if (codePoint < GAP) return isSurrogate(codePoint) ? Class.Other : classes[codePoint]!;
  return codePoint >= TAGS && codePoint < TAGS_END ? classes[codePoint - TAGS + GAP]! : Class.Other;
}

export function ruleOf(rules: Uint8Array, left: Class, right: Class): Rule {
  return rules[(left << 5) | right]!;
}

function buildClasses(): Uint8Array {
  const classes = new Uint8Array(GAP + TAGS_END - TAGS);
  let first = 0;
  runLengths.forEach((length, run) => {
    const value = unitAt(runClasses, run) - 0x61;
    const at = first < TAGS ? first : first - TAGS + GAP;
    if (value !== Class.Other) classes.fill(value, at, at + length);
    first += length;
  });
  classes.fill(Class.LVT, FIRST_SYLLABLE, LAST_SYLLABLE + 1);
  // Each syllable with no trailing consonant is followed by the 27 that have one.
  for (let syllable = FIRST_SYLLABLE; syllable <= LAST_SYLLABLE; syllable += 28) classes[syllable] = Class.LV;
  return classes;
}

function buildRules(): Uint8Array {
  // A class takes five bits.
  return Uint8Array.from({ length: 1 << 10 }, (_, pair) => ruleBetween(pair >> 5, pair & 31));
}

function ruleBetween(left: Class, right: Class): Rule {
  if (left === Class.HighSurrogate && right === Class.LowSurrogate) return Rule.Join;
  // The standard's rules GB3 to GB999, in its order. Those for controls hold whatever the other character is.
  if (left === Class.CR && right === Class.LF) return Rule.Join;
  if (isControl(left) || isControl(right)) return Rule.Break;
  if (left >= Class.HighSurrogate || right >= Class.HighSurrogate) return Rule.Half;
  if (left === Class.L && [Class.L, Class.V, Class.LV, Class.LVT].includes(right)) return Rule.Join;
  if ((left === Class.LV || left === Class.V) && (right === Class.V || right === Class.T)) return Rule.Join;
  if ((left === Class.LVT || left === Class.T) && right === Class.T) return Rule.Join;
  if (isInsideConjunct(right) || right === Class.NonJoiner || right === Class.SpacingMark) return Rule.Join;
  if (left === Class.Prepend) return Rule.Join;
  if (isInsideConjunct(left) && right === Class.Consonant) return Rule.Conjunct;
  if (left === Class.Joiner && right === Class.Pictograph) return Rule.Emoji;
  if (left === Class.RegionalIndicator && right === Class.RegionalIndicator) return Rule.Flag;
  return Rule.Break;
}

function isControl(value: Class): boolean {
  return value === Class.CR || value === Class.LF || value === Class.Control;
}

/** Whether it may stand between the two consonants of a conjunct. */
export function isInsideConjunct(value: Class): boolean {
  return value === Class.Extend || value === Class.Linker || value === Class.Joiner;
}

/** Whether it may stand between a pictograph and the joiner after it. */
export function isInsideEmoji(value: Class): boolean {
  return value === Class.Extend || value === Class.Linker || value === Class.NonJoiner;
}
