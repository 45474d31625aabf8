/** A small accented letter that only a change of case explains: "CAFé", "MüLLER". */
const SMALL_AMONG_CAPITALS = /[A-Z]{2}(?=\p{Ll})[à-ơưḀ-ỹ]|(?=\p{Ll})[à-ơưḀ-ỹ][A-Z]/u;

/** Whether the text may have been put in capitals after it was garbled. Careless programs change only ASCII. */
function isInCapitals(text: string): boolean {
  return !/[a-z]/.test(text) && /[A-Z]/.test(text);
}

/** Putting "cafÃ©" in capitals does not reach the é inside "Ã©", so that is done after the repair. */
export function restoreCapitals(garbled: string, fixed: string): string {
  if (!isInCapitals(garbled) || !SMALL_AMONG_CAPITALS.test(fixed)) return fixed;
  return fixed.replace(/[à-öø-ňŊ-žơưșțḀ-ẕẠ-ỹ]/g, (letter) => letter.toUpperCase());
}

/** For a line that is all in one case, what the sequence at an offset may have been before the line was put so. */
export function beforeChangeOfCase(line: string): (at: number) => string[] {
  // The capital of the micro sign is the Greek Μ.
  if (!/\p{Ll}/u.test(line))
    return (at) => [
      line[at] +
        line
          .charAt(at + 1)
          .replace("Μ", "µ")
          .toLowerCase(),
    ];
  if (/\p{Lu}/u.test(line)) return () => [];
  // Only in a Latin word: Asian scripts have small leads with no change of case.
  return (at) =>
    /[a-z]/.test(line.charAt(at - 1) + line.charAt(at + 2))
      ? [line[at]!.toUpperCase() + line.charAt(at + 1), line.slice(at, at + 2).toUpperCase()]
      : [];
}
