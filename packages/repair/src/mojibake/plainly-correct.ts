import { isOrdinary } from "./legacy/ordinary";
import { usualPage } from "./misread-page";
import { looksOdd, pagesStartingAt, pagesWithSequences } from "./utf8/clues";
import { undoUtf8 } from "./utf8/exact";
import { mayBeReadAsCjk } from "./utf8/read-as-cjk";

const NON_ASCII = /[^\0-\x7f]/;
const C1_CONTROL = /[\x80-\x9f]/;

/**
 * Whether no repair could apply to a line, which holds for nearly all correct lines. This fast path makes correct prose
 * 1.7 to 2.5 times as fast as trying each repair in turn.
 */
export function isPlainlyCorrect(line: string): boolean {
  const start = line.search(NON_ASCII);
  if (start < 0) return true;
  for (const page of pagesStartingAt(line, start)) {
    if (line.startsWith(page.bom) || undoUtf8(line, start, page, "fail") !== undefined) return false;
  }
  for (const page of pagesWithSequences(line, start)) {
    if (page === usualPage() || (undoUtf8(line, start, page, "keep") !== line && looksOdd(line))) return false;
  }
  return isOrdinary(line, start) && !mayBeReadAsCjk(line, start) && !C1_CONTROL.test(line);
}
