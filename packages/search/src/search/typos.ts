import { unitAt } from "@selvage/strings";
import { equalUnits } from "../list-index/key-table";
import { type Rows, rowsOf, wordStartRow } from "../list-index/signatures";
import type { FieldView } from "./field-view";
import { type Hit, TYPO } from "./hit";
import type { Lookup } from "./query";

/** For each kind of typo, how many units it takes from the key and from the text. */
const EDITS = [
  [2, 2], // swapped
  [1, 1], // wrong
  [0, 1], // missing
  [1, 0], // extra
] as const;

/** The first letter must be right, and start a word. */
export function findTypos({ keys }: Lookup, view: FieldView, hits: readonly Hit[][]): void {
  for (const word of keys) {
    const first = unitAt(word.key, 0);
    for (let start = 0; start < view.length; start++) {
      if (view.units[start] !== first || !view.startsWord(start)) continue;
      for (const end of typoEnds(word.key, view.units, start, view.length)) view.addHit(hits, word, TYPO, start, end);
    }
  }
}

/** A typo at some offset leaves what is before it, the next letter, and what is after that. */
export function typoRows(key: string): Rows[] {
  const start = wordStartRow(unitAt(key, 0));
  const choices: Rows[] = [];
  for (let at = 1; at < key.length; at++) {
    choices.push([...rowsOf(key.slice(at + 2)), start, ...rowsOf(key.slice(0, at)), ...rowsOf(key.charAt(at + 1))]);
  }
  return choices;
}

/** Where the key ends in `units` if it starts at `start` and has exactly one typo. */
function typoEnds(key: string, units: readonly number[], start: number, end: number): number[] {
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
