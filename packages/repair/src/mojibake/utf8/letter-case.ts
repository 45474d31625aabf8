/** A small accented letter that only a change of case explains: "CAFé", "MüLLER". */
const SMALL_AMONG_CAPITALS = /[A-Z]{2}(?=\p{Ll})[à-ơưḀ-ỹ]|(?=\p{Ll})[à-ơưḀ-ỹ][A-Z]/u;

/** Whether the text may have been put in capitals after it was garbled. Careless programs change only ASCII. */
export function isInCapitals(text: string): boolean {
  return !/[a-z]/.test(text) && /[A-Z]/.test(text);
}

/** Whether a change to capitals may have changed a byte: "Ãœ" is Ü, but "ÃŒ" is Ì. */
export function mayHaveChangedByte(garbled: string): boolean {
  return /[ŠŒŽ]/.test(garbled) && !/\p{Ll}/u.test(garbled);
}

/** Putting "cafÃ©" in capitals does not reach the é inside "Ã©", so that is done after the repair. */
export function restoreCapitals(garbled: string, fixed: string): string {
  if (!isInCapitals(garbled) || !SMALL_AMONG_CAPITALS.test(fixed)) return fixed;
  return fixed.replace(/[à-öø-ňŊ-žơưșțḀ-ẕẠ-ỹ]/g, (letter) => letter.toUpperCase());
}

/** The same for small letters. Every lead of a Latin, Greek or Cyrillic letter is a capital in windows-1252. */
export function restoreSmallLetters(garbled: string, fixed: string): string {
  if (!/[a-z]/.test(garbled) || /\p{Lu}/u.test(garbled)) return fixed;
  return fixed.replace(/[À-įĲ-ӿ]/g, (letter) => letter.toLowerCase());
}
