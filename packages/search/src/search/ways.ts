import { unitAt } from "@selvage/strings";
import { NO_KEY } from "../list-index/automaton";
import { AFTER_SPACE, ANY_UNIT, INITIAL, REQUIRED } from "../list-index/flags";
import { type Rows, rowsOf, wordStartRow } from "../list-index/signatures";
import type { FieldView } from "./field-view";
import { type Hit, INITIALS, LETTERS, TYPO } from "./hit";
import type { Lookup, WordKey } from "./query";
import { findTypos, typoRows } from "./typos";

/** A way in which a word can match. The matcher and the questions to the signatures both follow from this. */
export interface Way {
  readonly kind: number;
  /** The flag of the units that it reads. */
  readonly view: number;
  /** Whether it looks for this key. */
  takes(key: WordKey): boolean;
  /** Adds each hit in the view to the list of its word. */
  find(lookup: Lookup, view: FieldView, hits: readonly Hit[][]): void;
  /** An item in which `find` can find the key is in all rows of one of these. */
  rows(key: string): Rows[];
}

const letters = { kind: LETTERS, find: findKeys, rows: letterRows };
const initials = { kind: INITIALS, takes: mayBeInitials, find: findKeys, rows: initialRows };

export const WAYS: readonly Way[] = [
  { ...letters, view: ANY_UNIT, takes: (key) => key.isLiteral },
  { ...letters, view: REQUIRED, takes: (key) => !key.isLiteral },
  { ...initials, view: INITIAL },
  { ...initials, view: AFTER_SPACE },
  { kind: TYPO, view: REQUIRED, takes: (key) => key.allowsTypo, find: findTypos, rows: typoRows },
];

function mayBeInitials({ key, isLiteral }: WordKey): boolean {
  return !isLiteral && key.length > 1;
}

function findKeys({ way, keys, automaton }: Lookup, view: FieldView, hits: readonly Hit[][]): void {
  for (let end = 1, state = 0; end <= view.length; end++) {
    state = automaton.advance(state, view.units[end - 1]!);
    for (let i = automaton.longestKey[state]!; i !== NO_KEY; i = automaton.nextKey[i]!) {
      const word = keys[i]!;
      view.addHit(hits, word, way.kind, end - word.key.length, end);
    }
  }
}

function letterRows(key: string): Rows[] {
  // The text may have another decimal sign.
  return [rowsOf(key.replace(/(\d)\./g, "$1"))];
}

function initialRows(key: string): Rows[] {
  return [key.split("").map((unit) => wordStartRow(unitAt(unit, 0)))];
}
