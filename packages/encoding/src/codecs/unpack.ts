// The generated tables are lists of code points, packed by scripts/pack.ts into ASCII strings. A string costs almost
// nothing to load, and is unpacked only when its encoding is first used.
//
// A list is a series of numbers in base 32. Each is the step from the last code point: 2n goes up by n, and 2n - 1
// down. After one of the signs below, the number is a count of places instead.

/** Places that each take a step of 1. */
export const RUN = "+";
/** Unused places. The next step starts from the code point before them. */
export const GAP = "-";
/** Places whose code point is their own index, as in ASCII and Latin-1. Steps skip these too. */
export const SAME = "#";
export const BASE = 32;
/** The character code of the digit 0. Each digit but a number's last is written BASE higher. */
export const ZERO = 48;
/** What a list has in a place that the encoding does not use. */
export const UNUSED = -1;

export function unpack(packed: string): number[] {
  const codePoints: number[] = [];
  let last = 0;
  for (let i = 0; i < packed.length; ) {
    const first = packed[i];
    if (first === RUN || first === GAP || first === SAME) i++;
    let number = 0;
    let digit: number;
    do {
      digit = packed.charCodeAt(i++) - ZERO;
      number = number * BASE + (digit % BASE);
    } while (digit >= BASE);

    if (first === GAP) {
      while (number-- > 0) codePoints.push(UNUSED);
    } else if (first === SAME) {
      while (number-- > 0) codePoints.push(codePoints.length);
    } else if (first === RUN) {
      while (number-- > 0) codePoints.push(++last);
    } else {
      last += number % 2 === 0 ? number / 2 : -(number + 1) / 2;
      codePoints.push(last);
    }
  }
  return codePoints;
}
