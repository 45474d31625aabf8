import { NUMBER_SIGNS, spellNumbers } from "./numbers";
import { spellArabic } from "./scripts/arabic";
import { spellArmenian } from "./scripts/armenian";
import { spellGreek } from "./scripts/greek";
import { spellHangul } from "./scripts/hangul";
import { spellHebrew } from "./scripts/hebrew";
import { spellIndic } from "./scripts/indic";
import { writeKanaInFull } from "./scripts/kana";
import { spellThaiAndLao } from "./scripts/thai-and-lao";

const STRUCK_SIGN = /(?=[<=>]|[^\0-\x7f])(\p{S})\u0338/gu;
const LETTER_WITH_MARKS = /\p{L}[\u0300-\u036f\u0653-\u0655]{1,3}/gu;

/**
 * What depends on its neighbours is spelled first, while they are still there to see. A step changes nothing in text
 * that has no unit of its class.
 */
export const steps: readonly (readonly [units: RegExp, spell: (text: string) => string])[] = [
  [/[\u0300-\u036f\u0653-\u0655]/, joinMarks],
  [/[µ\u0370-\u03ff\u1f00-\u1fff\ud835]/, spellGreek],
  [NUMBER_SIGNS, spellNumbers],
  [/[\u0531-\u0587]/, spellArmenian],
  [/[\u05b0-\u05ea]/, spellHebrew],
  [/[\u0621-\u0671]/, spellArabic],
  [/[\u0900-\u0dff]/, spellIndic],
  [/[\u0e00-\u0eff]/, spellThaiAndLao],
  [/[\u1100-\u11ff가-힣]/, spellHangul],
  [/[々\u3099-ゞヽヾｦ-ﾟ]/, writeKanaInFull],
];

/** By UTF-16 unit, filled as units are met: a bit for each step that the unit needs, and `KNOWN`. */
const stepsByUnit = new Uint16Array(0x10000);
const KNOWN = 1 << steps.length;

/** Makes a combining mark count as it does in a composed character: и with a breve is й, and = with a stroke is ≠. */
function joinMarks(text: string): string {
  return text.replace(STRUCK_SIGN, "!$1").replace(LETTER_WITH_MARKS, (letter) => letter.normalize("NFC"));
}

export function applyNeededSteps(text: string): string {
  let needed = stepsFor(text);
  for (let i = 0; needed !== KNOWN && i < steps.length; i++) {
    if (needed & (1 << i)) {
      const spelled = steps[i]![1](text);
      if (spelled !== text) needed = stepsFor(spelled);
      text = spelled;
    }
  }
  return text;
}

export function needsStep(unit: number): boolean {
  return (stepsByUnit[unit] || learn(unit)) !== KNOWN;
}

/** Most lines need no step. With one pattern for all the classes, a line of Russian took 1.5 times as long. */
function stepsFor(text: string): number {
  let needed = KNOWN;
  for (let at = 0, { length } = text; at < length; at++) {
    const unit = String.prototype.charCodeAt.call(text, at);
    needed |= stepsByUnit[unit] || learn(unit);
  }
  return needed;
}

function learn(unit: number): number {
  const char = String.fromCharCode(unit);
  stepsByUnit[unit] = steps.reduce((bits, [units], i) => (units.test(char) ? bits | (1 << i) : bits), KNOWN);
  return stepsByUnit[unit];
}
