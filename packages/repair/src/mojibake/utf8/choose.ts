import { costOf, costsOf } from "../../model/cost";
import { kindOf, LATIN } from "../../model/kinds";
import { languages } from "../../model/languages";
import { asWindows1252, type Page, usualPage } from "../page";
import { looksOdd, marginOf } from "./evidence";
import { partOfLineBits } from "./latin-9";
import { restoreCapitals } from "./letter-case";
import { findSequences, type Sequence } from "./sequences";

/** How unlikely it is that correct and garbled characters follow each other: in two words, and in one. */
const CHANGE_BETWEEN_WORDS_BITS = 4;
const CHANGE_IN_WORD_BITS = 10;
/** The model knows only pairs of letters and is too sure of itself. Each of its bits counts as this many. */
const TRUST_PER_BIT = 0.75;
/** The greatest chance of a wrong choice that a line is still fixed with. */
const MAX_DOUBT = 0.05;
/** Choosing is slow, so it stops once it expects this many wrong choices. */
const HOPELESS_DOUBT = 3;
/** How unlikely it is that a Latin word goes on in another script, where it could end in punctuation: "café –". */
const OTHER_SCRIPT_BITS = 16;
/** How far on each side of a sequence the text is weighed, in characters. */
const CONTEXT_LENGTH = 10;

const LETTERS = /^[\p{L}\p{M}]+$/u;
/** What correct text has right beside a word, in windows-1252 or in Latin-1. */
const PUNCTUATION = /^[ \x85\x91-\x97\xa0‘’“”„«»–—…•\u3000-\u303f]+$/;
const QUOTES = [
  ["»", /[«»]/],
  ["”", /[“„”]/],
] as const;
const COMMON_LATIN = /^[\xa0-žƠơƯưḀ-ỹ]/;

/** A line with the likeliest option chosen for each of its sequences. */
export interface Choice {
  text: string;
  /** What it costs, with the margin of a repair and the rarity of its page. */
  cost: number;
  /** Whether no other text comes near, and nothing garbled is left in it. */
  isSure: boolean;
}

/** Takes each sequence for what suits its neighbours best. That may be itself: "É»" is valid UTF-8 too. */
export function chooseInPage(line: string, page: Page): Choice | undefined {
  const all = findSequences(line, page);
  const tail = line.slice(textOf(all, (one) => one.original).length);

  settleByScript(all);
  const costs = costsOf(textOf(all) + tail).map((bits, i) => bits + languages[i]!.rarity);
  const language = costs.indexOf(Math.min(...costs));
  const chooseAll = (): number =>
    all.reduce((doubt, _, i) => (doubt > HOPELESS_DOUBT ? doubt : doubt + choose(all, i, tail, language)), 0);
  // The second round sees the choices that the first made to the right.
  const isSure = chooseAll() <= HOPELESS_DOUBT && chooseAll() <= MAX_DOUBT && !isHalfFixed(all);
  const text = restoreCapitals(line, textOf(all) + tail);
  const rarity = page === usualPage() ? partOfLineBits(line) : page.rarity;
  return all.some(isFixed) ? { text, cost: costOf(text) + marginOf(line, text) + rarity, isSure } : undefined;
}

function textOf(all: Sequence[], spell = (one: Sequence): string => one.chosen.text): string {
  return all.map((one) => one.gap + spell(one)).join("");
}

function isFixed(one: Sequence): boolean {
  return one.chosen.text !== one.original;
}

/** Whether it could be the last letter of a Latin word, and punctuation: "CAFÉ–". */
function mayEndWord({ gap, original }: Sequence): boolean {
  return /[A-Za-z]$/.test(gap) && PUNCTUATION.test(original.slice(1));
}

/** The "Ð’" in "idÐ’Ð¥ÐžÐ”" is no such end, since the line has more Cyrillic. A spaced dash, as in "é\xa0– ", may be. */
function settleByScript(all: Sequence[]): void {
  const scriptOf = ({ chosen, isWhole }: Sequence): number =>
    isWhole && !COMMON_LATIN.test(chosen.text) ? kindOf(chosen.text.charCodeAt(0)) : 0;
  const scripts = new Set(all.filter((one) => !mayEndWord(one)).map(scriptOf));
  for (const [i, one] of all.entries()) {
    const isSpaced = one.original.at(-2) === "\xa0" && all[i + 1]?.gap !== "";
    if (mayEndWord(one) && !isSpaced && scriptOf(one) >= LATIN && scripts.has(scriptOf(one)))
      one.options = [one.chosen];
  }
}

/** Makes the best choice for one sequence, and returns the chance that it is wrong. */
function choose(all: Sequence[], index: number, tail: string, language: number): number {
  const [previous, one, next] = [all[index - 1], all[index]!, all[index + 1]];
  // Between two other whole sequences, as in "Ð¾Ð»Ð¾", a whole one is not in doubt.
  const isEnclosed = previous?.isWhole && one.isWhole && next?.isWhole && one.gap + next.gap === "";
  if (one.options.length === (isEnclosed ? 2 : 1)) return 0;
  const before = (textOf(all.slice(Math.max(index - CONTEXT_LENGTH, 0), index)) + one.gap).slice(-CONTEXT_LENGTH);
  const after = (textOf(all.slice(index + 1, index + 1 + CONTEXT_LENGTH)) + tail).slice(0, CONTEXT_LENGTH);
  const costs = one.options.map((option) => {
    one.chosen = option;
    const isOtherScript = mayEndWord(one) && isFixed(one) && !COMMON_LATIN.test(option.text);
    const textBits = costsOf(before + option.text + after)[language]! + marginOf(one.original, option.text);
    const priorBits = option.bits + changeBits(previous, one) + changeBits(one, next);
    return textBits * TRUST_PER_BIT + priorBits + (isOtherScript ? OTHER_SCRIPT_BITS : 0);
  });
  const least = Math.min(...costs);
  one.chosen = one.options[costs.indexOf(least)]!;
  return 1 - 1 / costs.reduce((sum, bits) => sum + 2 ** (least - bits), 0);
}

/** Garbled and correct sequences seldom take turns, least of all inside a word: "crÃ¨mé". */
function changeBits(left: Sequence | undefined, right: Sequence | undefined): number {
  if (!left || !right || isFixed(left) === isFixed(right)) return 0;
  const isOneWord = LETTERS.test(left.chosen.text.slice(-1) + right.gap + right.chosen.text.charAt(0));
  return isOneWord ? CHANGE_IN_WORD_BITS : CHANGE_BETWEEN_WORDS_BITS;
}

/** Whether a character is incomplete ("ðŸ‘"), a byte is left beside a repair ("Ã©¤"), or the rest looks garbled too. */
function isHalfFixed(all: Sequence[]): boolean {
  const isLeftOver = (one: Sequence | undefined, at: number): boolean =>
    one !== undefined && !isFixed(one) && !PUNCTUATION.test(one.original.at(at)!);
  const touchesByte = (one: Sequence, i: number): boolean =>
    (one.gap === "" && isLeftOver(all[i - 1], -1)) ||
    (all[i + 1]?.gap === "" && !one.original.endsWith(" ") && isLeftOver(all[i + 1], 0));
  // A closing quote needs an opening one: "vá»" has lost a byte.
  const endsInPunctuation = ({ original }: Sequence, i: number): boolean =>
    PUNCTUATION.test(original.slice(1)) &&
    QUOTES.every(([closing, opening]) => !original.includes(closing) || opening.test(textOf(all.slice(0, i))));
  return (
    all.some((one, i) => isFixed(one) && (one.chosen.text === "" || touchesByte(one, i))) ||
    all.some((one, i) => !isFixed(one) && one.original.length > 1 && !endsInPunctuation(one, i)) ||
    /[\p{Cs}\p{Cn}]/u.test(textOf(all, (one) => (isFixed(one) ? one.chosen.text : " "))) ||
    looksOdd(asWindows1252(textOf(all, (one) => (isFixed(one) ? "-" : one.original))))
  );
}
