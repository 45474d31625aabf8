import { costOf } from "../../model/cost";
import { usualPage } from "../misread-page";
import { undoUtf8 } from "./exact";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** How unlikely it is that a line was put in small letters. One rare character in a name must not be enough. */
const PUT_IN_SMALL_LETTERS_BITS = 16;
/** How far on each side of a character the text is weighed. */
const CONTEXT_LENGTH = 4;

/** Trail bytes whose capitals are trail bytes too. */
const SMALL_TRAILS = /[œšž]/g;

/**
 * Whether a garbled line seems to have been put in small letters, and is still valid UTF-8, but of other characters:
 * "å‡ºåŠ›" is 出力, and "å‡ºåš›" is 出嚛. Too many of them stay in doubt for a repair.
 */
export function hasLostCapitals(line: string): boolean {
  const withCapitals = line.replace(SMALL_TRAILS, (trail) => trail.toUpperCase());
  if (withCapitals === line || /\p{Lu}/u.test(line)) return false;
  const text = undoUtf8(line, 0, usualPage(), "keep");
  const other = undoUtf8(withCapitals, 0, usualPage(), "keep");
  if (text === line || text.length !== other.length) return false;

  // A character that comes again is no new evidence.
  const seen = new Set<string>();
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === other[at] || seen.has(text[at]!)) continue;
    seen.add(text[at]!);
    const before = text.slice(Math.max(at - CONTEXT_LENGTH, 0), at);
    const after = text.slice(at + 1, at + 1 + CONTEXT_LENGTH);
    // After a change of case either character gives this line, and without one only the first does.
    bits += Math.log2(1 + 2 ** (costOf(before + text[at] + after) - costOf(before + other[at] + after)));
  }
  return bits > PUT_IN_SMALL_LETTERS_BITS;
}
