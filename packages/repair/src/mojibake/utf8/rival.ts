import { costOf } from "../../model/cost";
import { usualPage } from "../misread-page";
import type { Reading } from "./choose";
import { pagesWithSequences } from "./clues";
import { undoUtf8 } from "./exact";
import { marginOf } from "./gain";
import { bestReading } from "./in-parts";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** Undoing UTF-8 removes half of the non-ASCII characters or more. Chance sequences remove about a tenth. */
const MIN_REMOVED_SHARE = 0.25;
/** Among no more non-ASCII characters than this, one sequence is worth weighing. */
const FEW_CHARACTERS = 30;
/** A repair of UTF-8 that removes more characters than this does not fit by chance. */
const MAX_REMOVED_BY_CHANCE = 10;

/** Valid UTF-8 that may be something else: a word and its punctuation ("CAFÉ–"), or "Ãœ" put in capitals ("ÃŒ"). */
const MAY_MISLEAD = /(?:[A-Z][Ã-Þ]|[a-z]ß|[a-z][à-ï][\xa0’”»…])[\xa0‘’“”«»–—…]|^(?=.*[ŠŒŽ])\P{Ll}*$/u;

/** A line that is partly correct, or has lost a byte, may fit a repair of all of it by chance. Finds a better reading. */
export function rivalOf(line: string, fixed: string, isLegacy: boolean): Reading | undefined {
  const usual = undoUtf8(line, 0, usualPage(), "fail");
  const mayBeChance = isLegacy || line.length - fixed.length <= MAX_REMOVED_BY_CHANCE;
  const hasRival =
    usual === undefined ? mayBeChance && mayHoldUtf8(line, fixed) : usual === fixed && MAY_MISLEAD.test(line);
  if (!hasRival) return undefined;
  const rival = bestReading(line);
  if (rival === undefined || rival.text === fixed) return undefined;
  return usual === fixed || rival.bits < costOf(fixed) + marginOf(line, fixed) ? rival : undefined;
}

/** Whether some page finds a good deal of UTF-8 in the line, and does not give `fixed`. */
function mayHoldUtf8(line: string, fixed: string): boolean {
  const nonAscii = line.replace(/[\0-\x7f]+/g, "").length;
  const least = nonAscii > FEW_CHARACTERS ? nonAscii * MIN_REMOVED_SHARE : 1;
  const readings = pagesWithSequences(line).map((page) => undoUtf8(line, 0, page, "keep"));
  return MAY_MISLEAD.test(line) || readings.some((text) => text !== fixed && line.length - text.length >= least);
}
