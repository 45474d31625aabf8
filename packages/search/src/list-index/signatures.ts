import { unitAt } from "@selvage/strings";
import type { KeyTable } from "./key-table";
import { isPunctuation } from "./punctuation";

const ROW_BITS = 8;
// These stand in for the first unit of a pair.
const ALONE = 0;
const AT_WORD_START = 1;
/** Further words of a query rule out little more. */
export const MOST_WORDS = 8;

/** The ways in which a word may match. Each is a list of rows, all of which an item must be in. */
export type Ways = readonly (readonly number[])[];

/**
 * Rules out most items without reading their keys. Each unit of a key, and each pair of neighbours with punctuation
 * left out, is hashed to one of 256 rows, and a row has one bit for each item. For a rare word in 100,000 names, that
 * is about 80 times as fast as reading every key.
 */
export class Signatures {
  /** The length of a row, in blocks of 32 items. */
  private readonly width: number;
  private readonly rows: Int32Array;

  /**
   * @param tables The same texts in different spellings. Each item has `fields` texts in a row.
   * @param wordStart The flags of the units that {@link wordStartRow} is to know.
   */
  constructor(tables: readonly KeyTable[], fields = 1, wordStart = 0) {
    const texts = tables[0]!.accented.length;
    const width = Math.ceil(texts / fields / 32);
    const rows = new Int32Array(width << ROW_BITS);
    for (const { units, flags, offsets } of tables) {
      for (let text = 0; text < texts; text++) {
        const item = Math.floor(text / fields);
        const block = item >>> 5;
        const bit = 1 << item;
        let previous = ALONE;
        let passedFlags = 0;
        for (let at = offsets[text]!, end = offsets[text + 1]!; at < end; at++) {
          const unit = units[at]!;
          rows[rowOf(ALONE, unit) * width + block]! |= bit;
          passedFlags |= flags[at]!;
          if (isPunctuation(unit)) continue;
          rows[rowOf(previous, unit) * width + block]! |= bit;
          if (passedFlags & wordStart) rows[wordStartRow(unit) * width + block]! |= bit;
          previous = unit;
          passedFlags = 0;
        }
      }
    }
    this.width = width;
    this.rows = rows;
  }

  /** The items that may have every word, in order. There must be a word, and a row in each way. */
  candidates(words: readonly Ways[]): number[] {
    let all: Int32Array = new Int32Array(this.width).fill(-1);
    for (const ways of words) {
      const any = new Int32Array(this.width);
      for (const way of ways) this.addItems(way, all, any);
      all = any;
    }
    const found: number[] = [];
    for (let block = 0; block < all.length; block++) {
      for (let bits = all[block]!; bits !== 0; bits &= bits - 1) found.push(block * 32 + 31 - Math.clz32(bits & -bits));
    }
    return found;
  }

  /** Adds to `found` those of the items `among` that are in every row of the way. */
  private addItems(way: readonly number[], among: Int32Array, found: Int32Array): void {
    const { width, rows } = this;
    const starts = way.map((row) => row * width);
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
    if (isPunctuation(unit)) continue;
    if (previous !== ALONE) pairs.add(rowOf(previous, unit));
    previous = unit;
  }
  return [...pairs, ...singles];
}

/** The row of every item that has a word that starts with the unit, which must not be punctuation. */
export function wordStartRow(unit: number): number {
  return rowOf(AT_WORD_START, unit);
}

/** Fibonacci hashing. */
function rowOf(previous: number, unit: number): number {
  return Math.imul((previous << 16) | unit, 0x9e3779b1) >>> (32 - ROW_BITS);
}
