import type { MisreadPage } from "../misread-page";
import { looksOdd } from "./clues";
import { gain, RARE_LETTER } from "./gain";
import { nonAsciiWords, originalOf, type Part, textOf } from "./part";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** What the repair of a word must gain if the word looks odd. */
const ODD_WORD_BITS = 4;
/** What it must gain if it does not. */
const PLAIN_WORD_BITS = 10;
/** What it must gain if it yields what correct words turn into by chance. */
const CHANCE_RESULT_BITS = 30;
/** What it may lose, and still be made, beside a word that is plainly garbled. */
const BESIDE_GARBLED_BITS = 12;

/** What correct words turn into: a phonetic sign or a mark on nothing, or another script beside a Latin letter. */
const CHANCE_LETTER = /[ƀ-ƞƢ-Ʈǝ-ȗȜ-ɐɯ-ʯ]|^\p{M}/u;
const MIXED_SCRIPTS = /[A-Za-z][\u0400-\u07ff\u3400-\ud7a3]|[\u0400-\u07ff][A-Za-z]/;
/** One letter of another script is no evidence by itself, though it may follow its neighbours. */
const LONE_LETTER = /^[^\u0400-\u1dff\u3040-\ud7a3]*[\u0400-\u1dff\u3040-\ud7a3][^\u0400-\u1dff\u3040-\ud7a3]*$/;
/** A non-ASCII character that is not punctuation, in windows-1252 or in Latin-1. */
const STRAY = /[^\0-\x7f\x85\x91-\x97\xa0‘’“”„«»–—…•\ufffd]/;
/** ftfy leaves a line alone whose only fault is "Ã¥" inside a word, and we give its answer on all of its test cases. */
const LEFT_BY_FTFY = /^[^Ã]*[a-z]Ã¥[a-z][^Ã]*$/;

/**
 * In a line that is partly correct, each word needs evidence of its own, since "É»" is a valid sequence too. Puts back
 * the words that lack it, and all of them if some word could only be half fixed.
 */
export function keepCorrectWords(parts: Part[], page: MisreadPage): void {
  const words = nonAsciiWords(parts);
  if (words.some(isHalfExplained) || LEFT_BY_FTFY.test(originalOf(parts))) {
    putBack(parts);
    return;
  }

  const isGarbled = words.map((word) => isPlainlyGarbled(word, page));
  // Garbled words come in stretches, so doubtful ones follow their neighbours, first to the right and then to the left.
  const order = [...words.keys()];
  for (const i of [...order, ...order.reverse()]) {
    if (isGarbled[i - 1] || isGarbled[i + 1]) isGarbled[i] ||= mayBeGarbled(words[i]!);
  }
  for (const i of order) if (!isGarbled[i]) putBack(words[i]!);
}

function putBack(parts: Part[]): void {
  for (const part of parts) {
    part.doubt = 0;
    part.chosen = part.original;
  }
}

function isPlainlyGarbled(word: Part[], page: MisreadPage): boolean {
  const [original, fixed] = [originalOf(word), textOf(word)];
  if (fixed === original) return false;
  if (isByChance(word) || LONE_LETTER.test(fixed)) return gain(original, fixed) > CHANCE_RESULT_BITS;
  const isOdd = looksOdd(original) && !RARE_LETTER.test(fixed);
  return gain(original, fixed) > (isOdd ? ODD_WORD_BITS : PLAIN_WORD_BITS + page.rarity);
}

function isByChance(word: Part[]): boolean {
  const endsInPunctuation = word.every((part) => !part.sequence || !STRAY.test(part.original.slice(1)));
  const fixed = textOf(word);
  return CHANCE_LETTER.test(fixed) || (endsInPunctuation && MIXED_SCRIPTS.test(fixed));
}

function mayBeGarbled(word: Part[]): boolean {
  const [original, fixed] = [originalOf(word), textOf(word)];
  const isAllSequences = word.every((part) => (part.sequence ? part.sequence.trails > 0 : !STRAY.test(part.original)));
  if (fixed === original || !isAllSequences || isByChance(word) || RARE_LETTER.test(fixed)) return false;
  // "IRMÃ”" is a correct word and its quotation mark.
  if (/\p{Lu}{2}[«»“”’…®™\xa0–—]\P{L}*$/u.test(original) && !looksOdd(original)) return false;
  return gain(original, fixed) > -BESIDE_GARBLED_BITS;
}

/** Whether some word is garbled in a way that its sequences explain only in part. */
export function hasHalfExplainedWord(parts: Part[]): boolean {
  return nonAsciiWords(parts).some(isHalfExplained);
}

function isHalfExplained(word: Part[]): boolean {
  const isSuspect = (part: Part, i: number): boolean =>
    isStray(word[i - 1], -1) || isStray(word[i + 1], 0) || /\p{Cn}/u.test(part.chosen);
  return word.some((part, i) => part.sequence?.trails && isSuspect(part, i)) && looksOdd(originalOf(word));
}

function isStray(part: Part | undefined, index: number): boolean {
  return part !== undefined && part.chosen === part.original && STRAY.test(part.original.at(index)!);
}
