import { costsOf } from "../../model/cost";
import { languages } from "../../model/languages";
import { RARE_LETTER } from "./gain";
import { originalOf, type Part, textOf } from "./part";
import type { Option } from "./sequences";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** What it costs to leave a lone lead, such as "Ã", as a correct letter in a line that is otherwise all garbled. */
const LONE_LEAD_BITS = 12;
/** What a guess costs if it is an `UNLIKELY` character or a `RARE_LETTER`. */
const UNLIKELY_GUESS_BITS = 10;
/** The model knows only pairs of letters and is too sure of itself. Each of its bits counts as this many. */
const TRUST_PER_BIT = 0.75;
/** Guessing is slow, so it stops once it expects this many errors. */
const HOPELESS_ERRORS = 4;
/** How far on each side of a guess the text is weighed, in characters. */
const CONTEXT_LENGTH = 10;

/** Unassigned and private characters, Cyrillic letters with a grave accent, unusual spaces, joiners and selectors. */
const UNLIKELY = /[\p{Cn}\p{Co}ЀЍѐѝ\u2001\u200f\u2010]|\u200d|[\ufe00-\ufe0d]/u;
const EMOJI_JOINER = "\u200d";

/** Picks, for each sequence that can be read in several ways, the one that suits its neighbours best. Returns false if it gave up. */
export function guessDamage(parts: Part[], isAllGarbled: boolean): boolean {
  const doubtful = parts.flatMap((part, i) => (part.sequence && optionsOf(part, 0).length > 1 ? [i] : []));
  if (doubtful.length === 0) return true;
  const text = textOf(parts);
  // A change to capitals did not reach the garbled letters, so their case says nothing.
  const ignoresCase = !/\p{Ll}/u.test(originalOf(parts)) && /[A-Z]{2}/.test(text);
  const costs = costsOf(text).map((bits, i) => bits + languages[i]!.rarity);
  const language = costs.indexOf(Math.min(...costs));
  const cost = (near: string): number => costsOf(ignoresCase ? near.toLowerCase() : near)[language]!;
  // The second round sees the guesses that the first made to the right.
  let totalDoubt = 0;
  for (const index of [...doubtful, ...doubtful]) {
    choose(parts, index, optionsOf(parts[index]!, isAllGarbled ? LONE_LEAD_BITS : 0), cost);
    totalDoubt += parts[index]!.doubt;
    if (totalDoubt > HOPELESS_ERRORS) return false;
  }
  return true;
}

function optionsOf({ sequence, original }: Part, loneLeadBits: number): Option[] {
  const { trails, options } = sequence!;
  return trails > 0 ? options : [...options, { text: original, bits: loneLeadBits }];
}

function choose(parts: Part[], index: number, options: Option[], cost: (text: string) => number): void {
  const before = textOf(parts.slice(Math.max(index - CONTEXT_LENGTH, 0), index)).slice(-CONTEXT_LENGTH);
  const after = textOf(parts.slice(index + 1, index + 1 + CONTEXT_LENGTH)).slice(0, CONTEXT_LENGTH);
  const isInEmoji = /[\p{So}\p{Sk}]\ufe0f?$/u.test(before) && /^\p{So}/u.test(after);
  const costs = options.map(({ text, bits }) => {
    if (text === EMOJI_JOINER && isInEmoji) return 0;
    const guessBits = UNLIKELY.test(text) || RARE_LETTER.test(text) ? UNLIKELY_GUESS_BITS : 0;
    return cost(before + text + after) * TRUST_PER_BIT + bits + guessBits;
  });
  const least = Math.min(...costs);
  const part = parts[index]!;
  part.chosen = options[costs.indexOf(least)]!.text;
  part.doubt = 1 - 1 / costs.reduce((sum, bits) => sum + 2 ** (least - bits), 0);
}
