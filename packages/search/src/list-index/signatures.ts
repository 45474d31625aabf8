import { unitAt } from "@selvage/strings";
import { kindOf, PUNCTUATION } from "../boundaries/kinds";
import type { KeyTable } from "./key-table";

const ROW_BITS = 8;
// These stand in for the first unit of a pair.
const ALONE = 0;
const AT_WORD_START = 1;
/** Further words of a query rule out little more. */
export const MOST_WORDS = 8;

/** Rows that an item must all be in. */
export type Rows = readonly number[];

/**
 * Rules out most items without reading their keys. Each unit of a key, and each pair of neighbours with punctuation
 * left out, is hashed to one of 256 rows, and a row has one bit for each item. For a rare word in 100,000 names, that
 * is about 80 times as fast as reading every key.
 */
export class Signatures {
  readonly items: number;
  /** The length of a row, in blocks of 32 items. */
  private readonly width: number;
  private readonly rows: Int32Array;

  /**
   * @param tables The same texts in different spellings. Each item's texts are in a row, from `firstText(item)` on.
   * @param wordStart The flags of the units that {@link wordStartRow} is to know.
   */
  constructor(tables: readonly KeyTable[], items: number, firstText = (item: number) => item, wordStart = 0) {
    const width = Math.ceil(items / 32);
    const rows = new Int32Array(width << ROW_BITS);
    for (const { units, flags, offsets } of tables) {
      for (let item = 0, at = 0; item < items; item++) {
        const block = item >>> 5;
        const bit = 1 << item;
        let previous = ALONE;
        let passedFlags = 0;
        for (const end = offsets[firstText(item + 1)]!; at < end; at++) {
          const unit = units[at]!;
          rows[rowOf(ALONE, unit) * width + block]! |= bit;
          passedFlags |= flags[at]!;
          if (kindOf(unit) & PUNCTUATION) continue;
          rows[rowOf(previous, unit) * width + block]! |= bit;
          if (passedFlags & wordStart) rows[rowOf(AT_WORD_START, unit) * width + block]! |= bit;
          previous = unit;
          passedFlags = 0;
        }
      }
    }
    this.items = items;
    this.width = width;
    this.rows = rows;
  }

  /** Visits the items that fit a choice of every word, in order. There must be a word, and a row in each choice. */
  forEachCandidate(choicesByWord: readonly (readonly Rows[])[], visit: (item: number) => void): void {
    let all: Int32Array = new Int32Array(this.width).fill(-1);
    for (const choices of choicesByWord) {
      const any = new Int32Array(this.width);
      for (const choice of choices) this.addItems(choice, all, any);
      all = any;
    }
    for (let block = 0; block < all.length; block++) {
      for (let bits = all[block]!; bits !== 0; bits &= bits - 1) visit(block * 32 + 31 - Math.clz32(bits & -bits));
    }
  }

  /** Adds to `found` those of the items `among` that are in every row of the choice. */
  private addItems(choice: Rows, among: Int32Array, found: Int32Array): void {
    const { width, rows } = this;
    const starts = choice.map((row) => row * width);
    // Four rows leave most blocks empty. They are read without a test between them, which would be hard to predict.
    const [a = 0, b = a, c = a, d = a] = starts;
    for (let block = 0; block < width; block++) {
      let bits = among[block]! & rows[a + block]! & rows[b + block]! & rows[c + block]! & rows[d + block]!;
      for (let i = 4; i < starts.length && bits !== 0; i++) bits &= rows[starts[i]! + block]!;
      found[block]! |= bits;
    }
  }
}

/** The rows of every item that has the key. Those of pairs come first, as they rule out the most. */
export function rowsOf(key: string): number[] {
  const pairs = new Set<number>();
  const singles = new Set<number>();
  let previous = ALONE;
  for (let i = 0; i < key.length; i++) {
    const unit = unitAt(key, i);
    singles.add(rowOf(ALONE, unit));
    if (kindOf(unit) & PUNCTUATION) continue;
    if (previous !== ALONE) pairs.add(rowOf(previous, unit));
    previous = unit;
  }
  return [...pairs, ...singles];
}

/** The row of every item that has a word that starts with the unit. Punctuation is known only by its own row. */
export function wordStartRow(unit: number): number {
  return rowOf(kindOf(unit) & PUNCTUATION ? ALONE : AT_WORD_START, unit);
}

/** Fibonacci hashing. */
function rowOf(previous: number, unit: number): number {
  return Math.imul((previous << 16) | unit, 0x9e3779b1) >>> (32 - ROW_BITS);
}
