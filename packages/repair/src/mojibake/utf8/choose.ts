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
/** How many sequences back an opening quote is looked for. */
const QUOTE_REACH = 100;

const LETTERS = /^[\p{L}\p{M}]+$/u;
/** What correct text has right beside a word, in windows-1252 or in Latin-1. */
const PUNCTUATION = /^[ \x85\x91-\x97\xa0‘’“”„«»–—…•\u3000-\u303f]+$/;
/** A closing quote at the end that nothing opened. The "»" of "vá»" is what is left of "về". */
const UNOPENED_QUOTE = /^[^«»]*»\P{L}?$|^[^“„”]*”\P{L}?$/u;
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
  const sequences = findSequences(line, page);
  const tail = line.slice(textOf(sequences, (one) => one.original).length);

  settle(sequences);
  const costs = costsOf(textOf(sequences) + tail).map((bits, i) => bits + languages[i]!.rarity);
  const language = costs.indexOf(Math.min(...costs));
  const chooseAll = (): number =>
    sequences.reduce(
      (doubt, _, i) => (doubt > HOPELESS_DOUBT ? doubt : doubt + choose(sequences, i, tail, language)),
      0,
    );
  // The second round sees the choices that the first made to the right.
  const isSure = chooseAll() <= HOPELESS_DOUBT && chooseAll() <= MAX_DOUBT && !isHalfFixed(sequences);
  const text = restoreCapitals(line, textOf(sequences) + tail);
  const rarity = page === usualPage() ? partOfLineBits(line) : page.rarity;
  return sequences.some(isFixed) ? { text, cost: costOf(text) + marginOf(line, text) + rarity, isSure } : undefined;
}

function textOf(sequences: Sequence[], spell = (one: Sequence): string => one.chosen.text): string {
  return sequences.map((one) => one.gap + spell(one)).join("");
}

function isFixed(one: Sequence): boolean {
  return one.chosen.text !== one.original;
}

/** Whether it could be the last letter of a Latin word, and punctuation: "CAFÉ–". */
function mayEndWord({ gap, original }: Sequence): boolean {
  return /[A-Za-z]$/.test(gap) && PUNCTUATION.test(original.slice(1));
}

/** Leaves a whole sequence no other option where the rest of the line shows that it is garbled. */
function settle(sequences: Sequence[]): void {
  const scriptOf = ({ chosen, isWhole }: Sequence): number =>
    isWhole && !COMMON_LATIN.test(chosen.text) ? kindOf(chosen.text.charCodeAt(0)) : 0;
  const scripts = new Set(sequences.filter((one) => !mayEndWord(one)).map(scriptOf));
  for (const [i, one] of sequences.entries()) {
    const [previous, next] = [sequences[i - 1], sequences[i + 1]];
    // The "Ð»" in "Ð¾Ð»Ð¾" touches two others.
    const isEnclosed = previous?.isWhole && next?.isWhole && one.gap + next.gap === "" && one.options.length === 2;
    // The "Ð’" in "idÐ’Ð¥ÐžÐ”" ends no Latin word, since the line has more Cyrillic. The "é\xa0–" in "café – " may.
    const isSpacedDash = one.original.at(-2) === "\xa0" && next?.gap !== "";
    const isInScript = mayEndWord(one) && !isSpacedDash && scriptOf(one) >= LATIN && scripts.has(scriptOf(one));
    if (one.isWhole && (isEnclosed || isInScript)) one.options = [one.chosen];
  }
}

/** Makes the best choice for one sequence, and returns the chance that it is wrong. */
function choose(sequences: Sequence[], index: number, tail: string, language: number): number {
  const [previous, one, next] = [sequences[index - 1], sequences[index]!, sequences[index + 1]];
  if (one.options.length === 1) return 0;
  const before = (textOf(sequences.slice(Math.max(index - CONTEXT_LENGTH, 0), index)) + one.gap).slice(-CONTEXT_LENGTH);
  const after = (textOf(sequences.slice(index + 1, index + 1 + CONTEXT_LENGTH)) + tail).slice(0, CONTEXT_LENGTH);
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
function isHalfFixed(sequences: Sequence[]): boolean {
  const isLeftOver = (one: Sequence | undefined, at: number): boolean =>
    one !== undefined && !isFixed(one) && !PUNCTUATION.test(one.original.at(at)!);
  const touchesByte = (one: Sequence, i: number): boolean =>
    (one.gap === "" && isLeftOver(sequences[i - 1], -1)) ||
    (sequences[i + 1]?.gap === "" && !one.original.endsWith(" ") && isLeftOver(sequences[i + 1], 0));
  const mayBeCorrect = (one: Sequence, i: number): boolean =>
    PUNCTUATION.test(one.original.slice(1)) &&
    !UNOPENED_QUOTE.test(textOf(sequences.slice(Math.max(i - QUOTE_REACH, 0), i + 1)));
  return (
    sequences.some((one, i) => isFixed(one) && (one.chosen.text === "" || touchesByte(one, i))) ||
    sequences.some((one, i) => !isFixed(one) && one.original.length > 1 && !mayBeCorrect(one, i)) ||
    /[\p{Cs}\p{Cn}]/u.test(textOf(sequences, (one) => (isFixed(one) ? one.chosen.text : " "))) ||
    looksOdd(asWindows1252(textOf(sequences, (one) => (isFixed(one) ? "-" : one.original))))
  );
}
