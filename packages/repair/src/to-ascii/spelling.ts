import anyAscii from "any-ascii";
import { inCaseOf } from "./rules";
import { kanaSpelling } from "./scripts/kana";
import { signsBySpelling } from "./signs";

/** The ASCII for a character, or a function that gives it for the character at `at`. */
export type Spelling = string | ((text: string, at: number) => string);

/** These are parts of a number, or leave no trace in one: digits, accents, joiners and direction marks. Not a keycap. */
const PART_OF_NUMBER = /(?!\u20e3)[\p{Nd}\p{M}\p{Cf}〇〡-〩]/u;
const STARTS_NUMBER = /^(?:\d|permille|permyriad)/;
const ENDS_NUMBER = /\d\.?$/;

export function spellingOf(char: string): Spelling {
  const ascii = spellAlone(char);
  if (STARTS_NUMBER.test(ascii)) return (text, at) => (wouldJoinNumber(text, at, char) ? ` ${ascii}` : ascii);
  // The letterlike symbols, such as ℵ, are spelled by their names.
  const hasCase = /(?![\u2100-\u214f])[\p{Lu}ß]/u.test(char) && /[a-z]/.test(ascii);
  if (hasCase) return (text, at) => inCaseOf(text, at, ascii);
  return kanaSpelling(char) ?? ascii;
}

export function spellAt(text: string, at: number, spelling: Spelling): string {
  return typeof spelling === "string" ? spelling : spelling(text, at);
}

/** Whether a space must go before `first`, which starts a number at `at`: "①2" is not twelve. */
export function wouldJoinNumber(text: string, at: number, first: string): boolean {
  let isOneNumber = PART_OF_NUMBER.test(first);
  while (at > 0) {
    const char = [...text.slice(Math.max(at - 2, 0), at)].pop()!;
    at -= char.length;
    const ascii = spellAt(text, at, kanaSpelling(char) ?? spellAlone(char));
    isOneNumber &&= PART_OF_NUMBER.test(char);
    if (ascii !== "") return !isOneNumber && ENDS_NUMBER.test(ascii);
  }
  return false;
}

function spellAlone(char: string): string {
  if (!/[\p{S}\p{P}\p{Cf}ℏ]/u.test(char)) return anyAscii(char);
  const parts = char.normalize("NFD");
  if (parts.endsWith("\u0338")) return `!${spellAlone(parts.slice(0, -1))}`;
  // The squared units, such as ㎡.
  if (/[㍸㍹㎟-㎯]/.test(char)) return anyAscii(char).replace(/[23]$/, "^$&");
  return Object.keys(signsBySpelling).find((spelling) => signsBySpelling[spelling]!.includes(char)) ?? anyAscii(char);
}
