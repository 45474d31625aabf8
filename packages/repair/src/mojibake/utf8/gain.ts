import { costOf } from "../../model/cost";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** What a repair must gain for each character that it removes, since shorter text is cheaper anyway. */
const REMOVED_CHARACTER_BITS = 2;
/** What it must gain besides if it yields a `RARE_LETTER`. */
const RARE_LETTER_BITS = 8;

/** What accidental sequences mostly spell: phonetic signs, archaic letters, Syriac, N'Ko and Samaritan. */
export const RARE_LETTER: RegExp = /[ĲĳĸĿŉſ-ƞƢ-ƮƱ-ȗȜ-˿Ͱ-΅Ϗ-ϿѠ-ҏ]|[\u0340-\u036f]|[\u0700-\u08ff]/;

/** What any repair of UTF-8 has to gain, in bits. */
export function marginOf(text: string, fixed: string): number {
  const removed = Math.max(text.length - fixed.length, 0);
  return REMOVED_CHARACTER_BITS * removed + (fixed !== text && RARE_LETTER.test(fixed) ? RARE_LETTER_BITS : 0);
}

/** The bits by which `fixed` is likelier than `text`, less that margin. */
export function gain(text: string, fixed: string): number {
  return costOf(text) - costOf(fixed) - marginOf(text, fixed);
}
