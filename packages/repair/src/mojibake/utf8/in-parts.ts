// UTF-8 read in a page, where a part of the line is correct ("thé, rÃ©sumÃ©") or a byte was lost ("dÃ©jÃ vu").
import { costOf } from "../../model/cost";
import { isDrawing, isFormula, isMarkedWords, isOnlyBoxes, isOnlySigns } from "../look-alikes";
import { usualPage } from "../page";
import { type Choice, chooseInPage } from "./choose";
import { looksOdd, marginOf, NOTHING_ODD_BITS } from "./evidence";
import { pagesWithSequences, undoAll, undoSome } from "./undo";

/** What the best page must gain over the next. */
const OVER_OTHER_PAGE_BITS = 4;
/** Undoing UTF-8 removes half of the non-ASCII characters or more. Chance sequences remove about a tenth. */
const MIN_REMOVED_SHARE = 0.25;
/** Among no more non-ASCII characters than this, one sequence is worth weighing. */
const FEW_CHARACTERS = 30;
/** A repair of UTF-8 that removes more characters than this does not fit by chance. */
const MAX_REMOVED_BY_CHANCE = 10;

/** Valid UTF-8 that may be something else: a word and its punctuation ("CAFÉ–"), or "Ãœ" put in capitals ("ÃŒ"). */
const MAY_MISLEAD = /(?:[A-Z][Ã-Þ]|[a-z]ß|[a-z][à-ï][\xa0’”»…])[\xa0‘’“”«»–—…]|^(?=.*[ŠŒŽ])\P{Ll}*$/u;

/** The repair of a line that no page explains from end to end. */
export function fixInParts(line: string): Choice | undefined {
  if (pagesWithSequences(line).length === 0) return undefined;
  const isOdd = looksOdd(line);
  // A line that does not look odd needs a sequence such as "Å¡" beside correct letters. "Å¡" alone was judged before.
  // The "Â»" of «MOSTRÂ» does not count, since its opening quote is correct.
  const rest = line.replace(/Â»(?<=«.{0,200}\p{Lu}..)/gu, "");
  if (!isOdd && (undoSome(rest) === rest || undoAll(line) !== undefined)) return undefined;
  if ([isMarkedWords, isOnlySigns, isOnlyBoxes, isDrawing, isFormula].some((test) => test(line))) return undefined;
  const best = bestChoice(line);
  return best && best.cost + (isOdd ? 0 : NOTHING_ODD_BITS) < costOf(line) ? best : undefined;
}

/** A repair of the whole line, `fixed`, may fit by chance: "CAFÉ–MÃœNCHEN" is not "CAFɖMÜNCHEN". Finds a better one. */
export function betterInParts(line: string, fixed: string, isLegacy: boolean): Choice | undefined {
  const usual = undoAll(line);
  const mayBeChance = isLegacy || line.length - fixed.length <= MAX_REMOVED_BY_CHANCE;
  const isInDoubt =
    usual === undefined ? mayBeChance && mayHoldUtf8(line, fixed) : usual === fixed && MAY_MISLEAD.test(line);
  if (!isInDoubt) return undefined;
  // Other pages have lost to `fixed` already: "INGLÃŠS" is not "INGLÆS" read as iso-8859-15.
  const best = usual === fixed ? chooseInPage(line, usualPage()) : bestChoice(line);
  if (best === undefined || best.text === fixed) return undefined;
  return usual === fixed || best.cost < costOf(fixed) + marginOf(line, fixed) ? best : undefined;
}

/** Whether some page finds a good deal of UTF-8 in the line, and does not give `fixed`. */
function mayHoldUtf8(line: string, fixed: string): boolean {
  const nonAscii = line.replace(/[\0-\x7f]+/g, "").length;
  const least = nonAscii > FEW_CHARACTERS ? nonAscii * MIN_REMOVED_SHARE : 1;
  const texts = pagesWithSequences(line).map((page) => undoSome(line, page));
  return MAY_MISLEAD.test(line) || texts.some((text) => text !== fixed && line.length - text.length >= least);
}

/** The best choice that changes the line. It is not sure if one in another page comes near. */
function bestChoice(line: string): Choice | undefined {
  const usual = undoSome(line);
  const choices = pagesWithSequences(line).flatMap((page) => {
    // Another page is tried only if it undoes as much as windows-1252 does, and gives another text.
    const text = undoSome(line, page);
    const isWorthTrying = page === usualPage() || (text !== usual && text.length <= usual.length);
    return (isWorthTrying && chooseInPage(line, page)) || [];
  });
  const [best, ...others] = choices.sort((a, b) => a.cost - b.cost);
  const isClose = others.some(({ text, cost }) => text !== best!.text && cost < best!.cost + OVER_OTHER_PAGE_BITS);
  return best && { ...best, isSure: best.isSure && !isClose };
}
