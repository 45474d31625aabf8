import anyAscii from "any-ascii";
import { signs } from "./signs";

const STRUCK_THROUGH = "\u0338";
const KEYCAP = "\u20e3";

/** A sign with a stroke through it, as two characters, or a run that is short enough to be built piece by piece. */
const RUN = /[<=>]\u0338|(?:(?:[\ud800-\udbff][\udc00-\udfff]|[^\0-\x7f])\u0338?){1,256}/g;
/** What may be spelled otherwise than by any-ascii, or with a digit that must not join a number. */
const NEEDS_CARE = /[^\p{L}\p{M}\p{Nd}\p{Pi}\p{Pf}\p{Pd}\xa0、。]|ℏ|\u0338|\u20e3/u;
/** These are parts of a number, or leave no trace in one: digits, accents, joiners and direction marks. */
const PART_OF_NUMBER = /[\p{Nd}\p{M}\p{Cf}〇〡-〩]/u;

/** Spells each character that is not ASCII. */
export function spellCharacters(text: string): string {
  return text.replace(RUN, (run, at: number) =>
    NEEDS_CARE.test(run) ? spellWithCare(run, text.charAt(at - 1), text.charAt(at + run.length)) : anyAscii(run),
  );
}

/** Puts a space where two numbers would run together: "①2" is not twelve. */
function spellWithCare(run: string, before: string, after: string): string {
  let ascii = "";
  let endsInNumber = /\d/.test(before);
  let isNumberClosed = false;
  // Like RUN, this goes without the `u` flag, with which Babel would make it skip lone surrogates.
  for (const [char] of run.matchAll(/(?:[\ud800-\udbff][\udc00-\udfff]|.)\u0338?/gs)) {
    const spelling = spell(char);
    const standsApart = !PART_OF_NUMBER.test(char) || char === KEYCAP;
    if (spelling !== "") {
      const wouldJoin = (standsApart || isNumberClosed) && /^(?:\d|permille|permyriad)/.test(spelling);
      ascii += endsInNumber && wouldJoin ? ` ${spelling}` : spelling;
      endsInNumber = /\d\.?$/.test(spelling);
      isNumberClosed = false;
    }
    isNumberClosed ||= standsApart;
  }
  return endsInNumber && isNumberClosed && /\d/.test(after) ? `${ascii} ` : ascii;
}

function spell(char: string): string {
  const parts = char.normalize("NFD");
  if (parts.endsWith(STRUCK_THROUGH) && /^\p{S}/u.test(parts)) return `!${spell(parts.slice(0, -1))}`;
  // The squared units, such as ㎡.
  if (/[㍸㍹㎟-㎯]/.test(char)) return anyAscii(char).replace(/[23]$/, "^$&");
  return signs[char] ?? anyAscii(char);
}
