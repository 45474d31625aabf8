import { BASE, GAP, RUN, SAME, UNUSED, ZERO } from "../src/codecs/unpack";

/** A shorter run takes no more room as single steps. */
const SHORTEST_RUN = 3;

/** The inverse of `unpack`, which describes the format. */
export function pack(codePoints: readonly number[]): string {
  let packed = "";
  let last = 0;
  for (let i = 0; i < codePoints.length; ) {
    let gap = 0;
    while (codePoints[i + gap] === UNUSED) gap++;
    let same = 0;
    while (codePoints[i + same] === i + same) same++;
    let run = 0;
    while (codePoints[i + run] === last + 1 + run) run++;

    if (gap > 0) {
      packed += GAP + digits(gap);
      i += gap;
    } else if (same > 0) {
      packed += SAME + digits(same);
      i += same;
    } else if (run >= SHORTEST_RUN) {
      packed += RUN + digits(run);
      last += run;
      i += run;
    } else {
      const step = codePoints[i++]! - last;
      packed += digits(step < 0 ? -2 * step - 1 : 2 * step);
      last += step;
    }
  }
  return packed;
}

function digits(number: number): string {
  const values = Array.from(number.toString(BASE), (digit) => Number.parseInt(digit, BASE));
  return String.fromCharCode(...values.map((value, i) => ZERO + value + (i < values.length - 1 ? BASE : 0)));
}
