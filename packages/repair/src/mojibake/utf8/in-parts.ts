import { costOf } from "../../model/cost";
import { isDrawing, isFormula, isMarkedWords, isOnlyBoxes, isOnlySigns } from "../look-alikes";
import { usualPage } from "../misread-page";
import { type Reading, readInPage } from "./choose";
import { looksOdd, pagesWithSequences } from "./clues";
import { undoUtf8 } from "./exact";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** What a repair must gain in a line where nothing looks odd. */
const NOTHING_ODD_BITS = 12;
/** What the best page must gain over the next. */
const OVER_OTHER_PAGE_BITS = 4;

/** Undoes one layer of UTF-8 read in a single-byte page, where only a part of the line was misread or bytes were lost. */
export function readInParts(line: string): Reading | undefined {
  if (pagesWithSequences(line).length === 0) return undefined;
  const isOdd = looksOdd(line);
  // With nothing odd to go by, it takes a whole sequence in the usual page. Lines of nothing else were judged before.
  const usual = undoUtf8(line, 0, usualPage(), "keep");
  if (!isOdd && (usual === line || undoUtf8(line, 0, usualPage(), "fail") !== undefined)) return undefined;
  if (isMarkedWords(line) || isOnlySigns(line) || isOnlyBoxes(line) || isDrawing(line) || isFormula(line))
    return undefined;
  const best = bestReading(line);
  return best && best.bits + (isOdd ? 0 : NOTHING_ODD_BITS) < costOf(line) ? best : undefined;
}

/** The best reading that changes the line. It is not sure if one in another page comes near. */
export function bestReading(line: string): Reading | undefined {
  const usual = undoUtf8(line, 0, usualPage(), "keep");
  const readings = pagesWithSequences(line).flatMap((page) => {
    // Many correct letters would make a sequence with a little damage, so other pages go by their whole sequences.
    const rest = undoUtf8(line, 0, page, "keep");
    const isWorthTrying = page === usualPage() || (rest !== usual && rest.length <= usual.length);
    return (isWorthTrying && readInPage(line, page)) || [];
  });
  const [best, ...others] = readings.sort((a, b) => a.bits - b.bits);
  const hasRival = others.some(({ text, bits }) => text !== best!.text && bits < best!.bits + OVER_OTHER_PAGE_BITS);
  return best && { ...best, isSure: best.isSure && !hasRival };
}
