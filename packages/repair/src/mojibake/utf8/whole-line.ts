import { costOf } from "../../model/cost";
import { isFormula, isMarkedWords, isOnlyBoxes, isOnlySigns } from "../look-alikes";
import { gain, looksOdd, NOTHING_ODD_BITS, RARE_LETTER } from "./evidence";
import { mayBeLatin9, wholeLineBits } from "./latin-9";
import { isUtf8InSmallLetters, restoreCapitals } from "./letter-case";
import { pagesStartingAt, undoAll } from "./undo";

/** The most that a repair may cost for each byte, in a line where nothing looks odd. Everyday words stay below it. */
const MAX_EVERYDAY_BITS_PER_BYTE = 6.25;
/** How many changed words may decide for their line, and what they must gain to do so. */
const OPENING_WORDS = 3;
const OPENING_WORDS_BITS = 45;
/** How unlikely it is that a line was put in capitals after it was garbled. */
const PUT_IN_CAPITALS_BITS = 6;
/** How much better a word in capitals must read if its closing sign is taken for a part of its last letter. */
const CLOSED_WORD_BITS = 5;

const NON_ASCII_WORD = /[A-Za-z]{0,12}[^\0-\x7f][^\0-@]*/g;

/** Sequences that leave nothing to weigh, if windows-1252 explains the whole line: "fÃ", "â€", "Î±", "ÐœÐ¸Ñ€". */
const CERTAIN =
  /[a-z][ÂÃ]|â€|Ã[\x80-\x9f“¡-¬¯-º¼-¿]|[ÎÏ][±-³µ-º¼-¿€]|(?:[ÎÏÐÑ×ØÙ][^\0-\x7f]){3}|(?:[à-í][^\0-\x7f]{2}){3}/;

const CLOSING_SIGN = /(?<=\p{Lu}{2})[…”’»®™](?!\p{L})/gu;

/** Two letters together, not both ASCII. */
const ACCENTED_WORD = /\p{L}(?![A-Za-z])[\p{L}\p{M}]|(?![A-Za-z])\p{L}\p{L}/u;

/** Undoes one layer of UTF-8 read in a single-byte page, where that happened to the whole line and nothing was lost. */
export function fixWholeLine(line: string): string | undefined {
  const start = line.search(/[^\0-\x7f]/);
  const rarityByText = new Map<string, number>();
  let isCertain = false;
  for (const page of pagesStartingAt(line, start)) {
    const exact = undoAll(line, page, start);
    if (exact === undefined) continue;
    const fixed = restoreCapitals(line, exact);
    let { rarity } = page;
    if (rarity === 0) {
      isCertain = CERTAIN.test(line);
      if (mayBeLatin9(line)) rarity = wholeLineBits(line);
      else if (isCertain) return fixed;
    } else if (RARE_LETTER.test(fixed) && isUtf8InSmallLetters(line)) {
      // "fã¼r" is "für" that was garbled and put in small letters, and not "fƬr" read as cp850.
      continue;
    }
    if (fixed !== exact) rarity += PUT_IN_CAPITALS_BITS;
    if (!rarityByText.has(fixed)) rarityByText.set(fixed, rarity);
  }
  if (rarityByText.size === 0 || isOnlyBoxes(line) || isFormula(line) || isMarkedWords(line)) return undefined;

  let best: string | undefined;
  let bestGain = isCertain ? Number.NEGATIVE_INFINITY : 0;
  for (const [fixed, rarity] of rarityByText) {
    // Signs alone must give a word or a Western letter: "×¤" is no Hebrew.
    if (isOnlySigns(line) && !ACCENTED_WORD.test(fixed) && !/[À-ÿ]/.test(fixed)) continue;
    if (rarityByText.size === 1 && isOpeningBetter(line, fixed)) return fixed;
    const bits = gain(line, fixed) - rarity;
    if (bits > bestGain) [best, bestGain] = [fixed, bits];
  }
  if (best === undefined || isCertain || looksOdd(line)) return best;
  if (endsWordsWell(line, best)) return undefined;
  return bestGain > NOTHING_ODD_BITS && isEveryday(best, line.length) ? best : undefined;
}

/** Whether the first few changed words gain so much that the rest of the line has no say. */
function isOpeningBetter(line: string, fixed: string): boolean {
  if (line.length - fixed.length < OPENING_WORDS) return false;
  const opening = (text: string): string => text.match(NON_ASCII_WORD)?.slice(0, OPENING_WORDS).join(" ") ?? "";
  return gain(opening(line), opening(fixed)) > OPENING_WORDS_BITS && !RARE_LETTER.test(fixed);
}

/**
 * Whether all that would change is words in capitals with a closing sign, and they read well so: "AMANHÃ…" does, and
 * "OGSÃ…" does not. They are also weighed alone, since such a word is often a name from another language.
 */
function endsWordsWell(line: string, fixed: string): boolean {
  const bare = line.replace(CLOSING_SIGN, "");
  if (bare.length !== fixed.length) return false;
  const words = (text: string): string => text.match(NON_ASCII_WORD)?.join(" ") ?? "";
  return costOf(bare) <= costOf(fixed) || costOf(words(bare)) <= costOf(words(fixed)) + CLOSED_WORD_BITS;
}

/** Whether it has words in everyday letters. The correct "Ні" would give the archaic "ͳ". */
function isEveryday(text: string, bytes: number): boolean {
  const isCheap = costOf(text) <= (bytes + 1) * MAX_EVERYDAY_BITS_PER_BYTE;
  return isCheap && ACCENTED_WORD.test(text) && !RARE_LETTER.test(text);
}
