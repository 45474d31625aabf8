import { costOf } from "../../model/cost";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** How unlikely each sign is that parts or marks words, as in "name§age" and "Brand™". */
const SIGN_BITS = 2;
/** How unlikely each Cyrillic letter or sign is that was typed for the Latin letter that it looks like. */
const LOOK_ALIKE_BITS = 3;

const SIGN = /[§¦¬¤¶•†‡™®©£¥¢€°…“”]/;
const CURRENCY = /[£¥¢€]/;
const SMALL_LETTERS_AROUND = /^[a-z].[a-z]$/;
const LOOK_ALIKES = "аеорсухіјѕАВЕКМНОРСТУХІЈЅ¢©€£¥®§†¡×µƒ";
const LATIN_LETTERS = "aeopcyxijsABEKMHOPCTYXIJSccelyrstixuf";

/**
 * Whether a line reads as well as `fixed` if every character that would change was meant: as a sign between words, or
 * as the Latin letter that it looks like. The model finds both very odd, so almost any repair would gain.
 */
export function readsWellAsTyped(line: string, fixed: string): boolean {
  let meant = "";
  let bits = 0;
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (char === fixed[at]) {
      meant += char;
      continue;
    }
    const typedFor = mayBeMeant(line, at) ? " " : LATIN_LETTERS[LOOK_ALIKES.indexOf(char)];
    if (typedFor === undefined) return false;
    meant += typedFor;
    bits += typedFor === " " ? SIGN_BITS : LOOK_ALIKE_BITS;
  }
  return costOf(meant) + bits <= costOf(fixed);
}

/** Inside a word, only a delimiter is meant: one that comes again, and is not money as in "m¢dulo". */
function mayBeMeant(line: string, at: number): boolean {
  const sign = line[at]!;
  if (!SIGN.test(sign)) return false;
  if (at === 0 || !SMALL_LETTERS_AROUND.test(line.slice(at - 1, at + 2))) return true;
  return !CURRENCY.test(sign) && line.indexOf(sign) !== line.lastIndexOf(sign);
}
