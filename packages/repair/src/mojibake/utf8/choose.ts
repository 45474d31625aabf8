import { costOf, costsOf } from "../../model/cost";
import { languages } from "../../model/languages";
import { asWindows1252 } from "../controls";
import { type MisreadPage, usualPage } from "../misread-page";
import { looksOdd } from "./clues";
import { marginOf } from "./gain";
import { partOfLineBits } from "./latin-9";
import { restoreCapitals } from "./letter-case";
import { findSequences, type Option, type Sequence } from "./sequences";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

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
/** How unlikely it is that a line has a correct letter, where everything else in it may be garbled. */
const ONLY_CORRECT_BITS = 4;
/** How far on each side of a sequence the text is weighed, in characters. */
const CONTEXT_LENGTH = 10;

const LETTERS = /^[\p{L}\p{M}]+$/u;
/** What correct text has right beside a word, in windows-1252 or in Latin-1. */
const PUNCTUATION = /^[ \x85\x91-\x97\xa0‘’“”„«»–—…•\u3000-\u303f]+$/;
const COMMON_LATIN = /^[\xa0-žƠơƯưḀ-ỹ]/;

/** A sequence, and what it is taken for so far. */
interface Part extends Sequence {
  chosen: Option;
}

/** The likeliest text behind a line. */
export interface Reading {
  text: string;
  /** What it costs, with the margin of a repair and the rarity of its page. */
  bits: number;
  /** Whether no other text comes near, and nothing garbled is left in it. */
  isSure: boolean;
}

/** Takes each sequence for what suits its neighbours best. That may be itself: "É»" is valid UTF-8 too. */
export function readInPage(line: string, page: MisreadPage): Reading | undefined {
  const sequences = findSequences(line, page);
  const isAllGarbled = sequences.length > 1 && sequences.every(({ options }) => options.length > 0);
  const parts = sequences.map((sequence): Part => {
    const asItIs = { text: sequence.original, bits: isAllGarbled && !sequence.isWhole ? ONLY_CORRECT_BITS : 0 };
    const options = [...sequence.options, asItIs];
    return { ...sequence, options, chosen: sequence.isWhole ? options[0]! : asItIs };
  });
  const tail = line.slice(textOf(parts, (part) => part.original).length);

  const costs = costsOf(textOf(parts) + tail).map((bits, i) => bits + languages[i]!.rarity);
  const language = costs.indexOf(Math.min(...costs));
  const chooseAll = (): number =>
    parts.reduce((doubt, _, i) => (doubt > HOPELESS_DOUBT ? doubt : doubt + choose(parts, i, tail, language)), 0);
  // The second round sees the choices that the first made to the right.
  const isSure = chooseAll() <= HOPELESS_DOUBT && chooseAll() <= MAX_DOUBT && !isHalfFixed(parts);
  const text = restoreCapitals(line, textOf(parts) + tail);
  const rarity = page === usualPage() ? partOfLineBits(line) : page.rarity;
  return parts.some(isFixed) ? { text, bits: costOf(text) + marginOf(line, text) + rarity, isSure } : undefined;
}

function textOf(parts: Part[], spell = (part: Part): string => part.chosen.text): string {
  return parts.map((part) => part.gap + spell(part)).join("");
}

function isFixed(part: Part): boolean {
  return part.chosen.text !== part.original;
}

/** Makes the best choice for one part, and returns the chance that it is wrong. */
function choose(parts: Part[], index: number, tail: string, language: number): number {
  const [previous, part, next] = [parts[index - 1], parts[index]!, parts[index + 1]];
  const isEnclosed = previous?.isWhole && part.isWhole && next?.isWhole && part.gap + next.gap === "";
  if (part.options.length === (isEnclosed ? 2 : 1)) return 0;
  const before = (textOf(parts.slice(Math.max(index - CONTEXT_LENGTH, 0), index)) + part.gap).slice(-CONTEXT_LENGTH);
  const after = (textOf(parts.slice(index + 1, index + 1 + CONTEXT_LENGTH)) + tail).slice(0, CONTEXT_LENGTH);
  const mayEndWord = /[A-Za-z]$/.test(before) && PUNCTUATION.test(part.original.slice(1));
  const costs = part.options.map((option) => {
    part.chosen = option;
    const isOtherScript = mayEndWord && isFixed(part) && !COMMON_LATIN.test(option.text);
    const textBits = costsOf(before + option.text + after)[language]! + marginOf(part.original, option.text);
    const priorBits = option.bits + changeBits(previous, part) + changeBits(part, next);
    return textBits * TRUST_PER_BIT + priorBits + (isOtherScript ? OTHER_SCRIPT_BITS : 0);
  });
  const least = Math.min(...costs);
  part.chosen = part.options[costs.indexOf(least)]!;
  return 1 - 1 / costs.reduce((sum, bits) => sum + 2 ** (least - bits), 0);
}

/** Garbled text comes in stretches, and these seldom end inside a word. */
function changeBits(left: Part | undefined, right: Part | undefined): number {
  if (!left || !right || isFixed(left) === isFixed(right)) return 0;
  const isOneWord = LETTERS.test(left.chosen.text.slice(-1) + right.gap + right.chosen.text.charAt(0));
  return isOneWord ? CHANGE_IN_WORD_BITS : CHANGE_BETWEEN_WORDS_BITS;
}

/** Whether a character is incomplete, a byte is left over beside a repair, or what stays looks garbled too. */
function isHalfFixed(parts: Part[]): boolean {
  const isLeftOver = (part: Part | undefined, at: number): boolean =>
    part !== undefined && !isFixed(part) && !PUNCTUATION.test(part.original.at(at)!);
  const touchesByte = (part: Part, i: number): boolean =>
    (part.gap === "" && isLeftOver(parts[i - 1], -1)) ||
    (parts[i + 1]?.gap === "" && !part.original.endsWith(" ") && isLeftOver(parts[i + 1], 0));
  return (
    parts.some((part, i) => isFixed(part) && (part.chosen.text === "" || touchesByte(part, i))) ||
    parts.some((part) => !isFixed(part) && part.original.length > 1 && !PUNCTUATION.test(part.original.slice(1))) ||
    /[\p{Cs}\p{Cn}]/u.test(textOf(parts, (part) => (isFixed(part) ? part.chosen.text : " "))) ||
    looksOdd(asWindows1252(textOf(parts, (part) => (isFixed(part) ? "-" : part.original))))
  );
}
