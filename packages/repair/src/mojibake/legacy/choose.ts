import { decode } from "@selvage/encoding";
import { costOf } from "../../model/cost";
import { priorsOf } from "../../model/encodings";
import { isDrawing, isFormula, isFramed } from "../look-alikes";
import { asWindows1252, bytesOf, hasEveryCharacter, misreadPage, type Page } from "../page";
import { isUtf8InCapitals, isUtf8InSmallLetters } from "../utf8/letter-case";
import { isConvincingLatin, isMostlyLatin } from "./latin";
import { NEVER_CHOSEN, shownIn, type WrongPage } from "./misreadings";
import { hasWholeWords, isConvincingScript, isSure, keepLatinWords, leavesRoom } from "./other-scripts";
import { hasUsualPairs } from "./usual-pairs";

/** Misreadings that come this near to the best one on the first words are compared on the whole line. */
const CLOSE_BITS = 10;
/** What the best one must gain over the next, so that one wrong text is not swapped for another. */
const OVER_RUNNER_UP_BITS = 3;
/** Words that cost no more than this are good text in some language, and no other encoding is tried. */
const MAX_CORRECT_BITS_PER_CHARACTER = 3.7;
/** How much of a line every encoding is tried on, in characters. */
const FIRST_WORDS_LENGTH = 48;

/** A line is in `encoding`, and was shown in `page`: "Ïðèâåò" is in windows-1251, and was shown in windows-1252. */
export interface Misreading {
  page: Page;
  encoding: string;
  /** Whether only the accented letters are wrong, and not whole words in another script. */
  isLatin: boolean;
  rarity: number;
  /** The first words of the line in `encoding`, and their cost in bits. */
  text: string;
  cost: number;
}

/** Finds the legacy encoding that a line is really in, if it was read in another and the evidence is strong. */
export function findMisreading(line: string): Misreading | undefined {
  const pages = hasUsualPairs(line) ? [] : shownIn.filter(({ name }) => hasEveryCharacter(misreadPage(name), line));
  if (pages.length === 0) return undefined;

  const words = firstWords(line);
  const costAsItIs = costOf(asWindows1252(words));
  if (costAsItIs <= words.length * MAX_CORRECT_BITS_PER_CHARACTER) return undefined;
  const [mayBeLatin, mayBeOtherScript] = [isMostlyLatin(line), hasWholeWords(line) && leavesRoom(words, costAsItIs)];
  if (!mayBeLatin && !mayBeOtherScript) return undefined;
  if (isDrawing(line) || isFramed(line) || isFormula(line)) return undefined;
  if (isUtf8InSmallLetters(line) || isUtf8InCapitals(line)) return undefined;

  const tried = tryEach(words, pages, mayBeLatin, mayBeOtherScript).sort(byCost);
  if (tried.length === 0 || tried[0]!.cost >= costAsItIs) return undefined;

  const close = tried.filter(({ cost }) => cost <= tried[0]!.cost + CLOSE_BITS);
  const best = clearBest(line, close);
  const fixed = best && reread(line, best);
  if (best === undefined || fixed === undefined || NEVER_CHOSEN.includes(best.encoding)) return undefined;
  const isConvincing = best.isLatin
    ? isConvincingLatin(asWindows1252(line), fixed, costOf(fixed, priorsOf(best.encoding)) + best.rarity)
    : isConvincingScript(asWindows1252(words), best.text, best.cost);
  return isConvincing ? best : undefined;
}

/** The line as it was meant, or undefined if it has a character or a byte that does not fit. */
export function reread(line: string, { page, encoding, isLatin }: Misreading): string | undefined {
  if (!hasEveryCharacter(page, line)) return undefined;
  // Behind a space, the first bytes cannot pass for a BOM.
  const text = decode(bytesOf(` ${line}`, page), { encoding, onInvalid: "replace" }).slice(1);
  if (/[\x80-\x9f\ufffd]/.test(text)) return undefined;
  return isLatin || text.length !== line.length ? text : keepLatinWords(line, text);
}

function byCost(a: { cost: number }, b: { cost: number }): number {
  return a.cost - b.cost;
}

/** The first few distinct words that are not ASCII. */
function firstWords(line: string): string {
  let words = "";
  for (const [word] of line.matchAll(/[^\0-/:-?]+/g)) {
    if (/[^\0-\x7f]/.test(word) && !words.includes(word)) words += ` ${word}`;
    if (words.length > FIRST_WORDS_LENGTH) break;
  }
  return words.slice(0, FIRST_WORDS_LENGTH + 1);
}

function tryEach(words: string, pages: WrongPage[], mayBeLatin: boolean, mayBeOtherScript: boolean): Misreading[] {
  const tried: Misreading[] = [];
  for (const { name, rarity, latin, scripts } of pages) {
    const page = misreadPage(name);
    const bytes = bytesOf(words, page);
    const read = (encodings: string[], isLatin: boolean): Misreading[] =>
      encodings.flatMap((encoding) => {
        const text = decode(bytes, { encoding, onInvalid: "replace" });
        if (text === words || !isReadable(text)) return [];
        return { page, encoding, isLatin, rarity, text, cost: costOf(text, priorsOf(encoding)) + rarity };
      });
    if (mayBeLatin) tried.push(...read(latin, true));
    for (const encodings of mayBeOtherScript ? scripts : []) {
      const group = read(encodings, false);
      if (group.some(({ text, cost }) => isSure(words, text, cost))) return group;
      tried.push(...group);
    }
  }
  return tried;
}

function isReadable(words: string): boolean {
  // Only the last character, which may have been cut, is allowed to be broken.
  if (/[\x80-\x9f]|\ufffd./.test(words)) return false;
  // Any capitals and signs at all are half-width kana in Shift_JIS.
  return !/^[\0-\x7f\uff61-\uff9f]*\ufffd?$/.test(words);
}

/** The best of some close misreadings on the whole line, unless one that gives another text comes near it. */
function clearBest(line: string, close: Misreading[]): Misreading | undefined {
  if (close.length === 1) return close[0];
  const onWholeLine = close.flatMap((one) => {
    const text = reread(line, one);
    return text === undefined ? [] : { one, text, cost: costOf(text, priorsOf(one.encoding)) + one.rarity };
  });
  const [best, ...others] = onWholeLine.sort(byCost);
  const isClear = others.every(({ text, cost }) => text === best!.text || cost >= best!.cost + OVER_RUNNER_UP_BITS);
  return isClear ? best?.one : undefined;
}
