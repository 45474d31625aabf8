import { unitAt } from "@selvage/strings";

/** For each kind of typo, how many units it takes from the key and from the text. */
const EDITS = [
  [2, 2], // swapped
  [1, 1], // wrong
  [0, 1], // missing
  [1, 0], // extra
] as const;

/** Where the key ends in `units` if it starts at `start` and has exactly one typo. The first unit must be right. */
export function typoEnds(key: string, units: readonly number[], start: number, end: number): number[] {
  const right = equalUnits(key, 0, units, start, end);
  const at = start + right;
  const ends: number[] = [];
  if (right === key.length) return ends;
  for (const [typed, written] of EDITS) {
    const rest = key.length - right - typed;
    if (rest < 0 || at + written > end) continue;
    if (typed === 2 && (units[at] !== unitAt(key, right + 1) || units[at + 1] !== unitAt(key, right))) continue;
    if (equalUnits(key, right + typed, units, at + written, end) === rest) ends.push(at + written + rest);
  }
  return ends;
}

function equalUnits(key: string, from: number, units: readonly number[], start: number, end: number): number {
  const most = Math.min(key.length - from, end - start);
  let count = 0;
  while (count < most && unitAt(key, from + count) === units[start + count]) count++;
  return count;
}
