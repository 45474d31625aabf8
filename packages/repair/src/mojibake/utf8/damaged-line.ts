import { costOf } from "../../model/cost";
import { isDrawing, isFormula, isMarkedWords, isOnlyBoxes, isOnlySigns } from "../look-alikes";
import { type MisreadPage, misreadPage } from "../misread-page";
import { isUtf8InSmallLetters, looksOdd, pagesWithSequences } from "./clues";
import { gain } from "./gain";
import { guessDamage } from "./guess-damage";
import { isInCapitals, mayHaveChangedByte, restoreCapitals, restoreSmallLetters } from "./letter-case";
import { hasHalfExplainedWord, keepCorrectWords } from "./mixed-line";
import { cutIntoParts, type Part, textOf } from "./part";
import { findSequences, type Sequence } from "./sequences";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** The most wrong characters that the guesses in one line may be expected to hold. */
const MAX_EXPECTED_ERRORS = 0.25;
/** How unlikely a change of case is in a line that has no ASCII letter to show it. */
const UNSEEN_CASE_BITS = 8;

const WELL_KNOWN_DAMAGE =
  /[ÂÃ]|â[€‚„š ]|ã[©¨ª§¡º±¼¶¤¥¸£¢¯]|ðŸ|[ÄÅÌÎÏÐÑ×ØÙ]\ufffd|[à-ï](?:[^\0-\x7f]\ufffd|\ufffd[^\0-\x7f])|Å [a-z]/;

/**
 * Undoes one layer of UTF-8 read in a single-byte page, where only a part of the line was misread or the result was
 * changed afterwards. A line with a character that could be one of several is not fixed at all.
 */
export function fixDamagedLine(line: string): string | undefined {
  const pages = pagesWithSequences(line);
  if (pages.length === 0 || !looksOdd(line) || isMarkedWords(line)) return undefined;
  if (isOnlySigns(line) || isOnlyBoxes(line) || isDrawing(line) || isFormula(line)) return undefined;
  return bestReading(line, pages);
}

/** The same for a line that reads as `exact`, which may not be what was there before a change of case. */
export function fixChangedCase(line: string, exact: string): string | undefined {
  const isChanged = mayHaveChangedByte(line) || (/[a-z]ã|ã.[a-z]/.test(line) && isUtf8InSmallLetters(line));
  const fixed = isChanged ? bestReading(line, [misreadPage("windows-1252")]) : undefined;
  if (fixed === undefined || isInCapitals(line) || /\p{Ll}/u.test(line)) return fixed;
  return costOf(fixed) + UNSEEN_CASE_BITS <= costOf(exact) ? fixed : undefined;
}

function bestReading(line: string, pages: MisreadPage[]): string | undefined {
  let best: { text: string; gain: number; expectedErrors: number } | undefined;
  for (const page of pages) {
    const parts = read(line, page);
    const text = page.rarity === 0 ? restoreSmallLetters(line, textOf(parts)) : textOf(parts);
    if (parts.length === 0 || text === line || text === best?.text) continue;
    const bits = gain(line, text) - page.rarity;
    const expectedErrors = parts.reduce((sum, part) => sum + part.doubt, 0);
    if (bits > (best?.gain ?? 0)) best = { text, gain: bits, expectedErrors };
  }
  return best && best.expectedErrors <= MAX_EXPECTED_ERRORS ? restoreCapitals(line, best.text) : undefined;
}

/** The line as `page` explains it, or no parts if it does not. */
function read(line: string, page: MisreadPage): Part[] {
  const sequences = findSequences(line, page);
  // Many correct letters would make a sequence with a little damage, so a whole one or a well-known one is the proof.
  const isProven = sequences.some(isWhole) || (page.rarity === 0 && WELL_KNOWN_DAMAGE.test(line));
  if (!isProven) return [];

  const parts = cutIntoParts(line, sequences);
  const isMixed = parts.some(({ original, sequence }) => !sequence && /[^\0-\x7f]/.test(original));
  if (isMixed && hasHalfExplainedWord(parts)) return [];
  if (!guessDamage(parts, !isMixed && sequences.some(({ trails }) => trails > 0))) return [];
  if (isMixed) keepCorrectWords(parts, page);
  return parts;
}

function isWhole({ trails, options }: Sequence): boolean {
  return trails > 0 && options.some(({ text, bits }) => bits === 0 && text !== "\ufffd");
}
