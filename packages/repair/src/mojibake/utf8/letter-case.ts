// Text whose case was changed after it was garbled. "Ã©" becomes "ã©", and "Ãœ" (Ü) becomes "ÃŒ" (Ì).
import { costOf } from "../../model/cost";
import { undoSome } from "./undo";

/** How unlikely it is that a line was put in small letters. One rare character in a name must not be enough. */
const PUT_IN_SMALL_LETTERS_BITS = 16;
/** How far on each side of a character the text is weighed. */
const CONTEXT_LENGTH = 4;

/** Trail bytes whose capitals are trail bytes too. */
const SMALL_TRAILS = /[œšž]/g;
/** A small accented letter that only a change of case explains: "CAFé", "MüLLER". */
const SMALL_AMONG_CAPITALS = /[A-Z]{2}(?=\p{Ll})[à-ơưḀ-ỹ]|(?=\p{Ll})[à-ơưḀ-ỹ][A-Z]/u;
/** Three-byte sequences in capitals, "È´¢ÅŠ¡", and a sequence in small letters, "ã¼". */
const CAPITAL_SEQUENCES = /(?:[À-Í][\x80-¿ŒŠŸŽˆ˜–-™]{2}){2,}/g;
const SMALL_SEQUENCE = /[â-åîïðñ×øù][\x80-¿œšžÿƒˆ˜–-™]{1,2}/g;

/** Whether a line has the shape of UTF-8 that was read as windows-1252 and then put in small letters. */
export function isUtf8InSmallLetters(line: string): boolean {
  return !/\p{Lu}/u.test(line) && !/[^\0-\x7f]/.test(line.replace(SMALL_SEQUENCE, ""));
}

/** The same for Asian scripts that were put in capitals. */
export function isUtf8InCapitals(line: string): boolean {
  return !/\p{Ll}/u.test(line) && !/[^\0-\x7f]/.test(line.replace(CAPITAL_SEQUENCES, ""));
}

/** Putting "cafÃ©" in capitals does not reach the é inside "Ã©", so that is done after the repair. */
export function restoreCapitals(garbled: string, fixed: string): string {
  if (/[a-z]/.test(garbled) || !/[A-Z]/.test(garbled) || !SMALL_AMONG_CAPITALS.test(fixed)) return fixed;
  return fixed.replace(/[à-öø-ňŊ-žơưșțḀ-ẕẠ-ỹ]/g, (letter) => letter.toUpperCase());
}

/** Gives what the two characters at an offset may have been, if the line is all in one case. */
export function beforeChangeOfCase(line: string): (at: number) => string[] {
  // The capital of the micro sign is the Greek Μ.
  if (!/\p{Ll}/u.test(line)) return (at) => [line[at] + (line[at + 1] ?? "").replace("Μ", "µ").toLowerCase()];
  if (/\p{Lu}/u.test(line)) return () => [];
  // Only in a Latin word: Asian scripts have small leads with no change of case.
  return (at) =>
    /[a-z]/.test(line.charAt(at - 1) + line.charAt(at + 2))
      ? [line[at]!.toUpperCase() + line.charAt(at + 1), line.slice(at, at + 2).toUpperCase()]
      : [];
}

/**
 * Whether a garbled line seems to have been put in small letters, and is still valid UTF-8, but of other characters:
 * "å‡ºåŠ›" is 出力, and "å‡ºåš›" is 出嚛. Too many of them stay in doubt for a repair.
 */
export function hasLostCapitals(line: string): boolean {
  const withCapitals = line.replace(SMALL_TRAILS, (trail) => trail.toUpperCase());
  if (withCapitals === line || /\p{Lu}/u.test(line)) return false;
  const text = undoSome(line);
  const other = undoSome(withCapitals);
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
