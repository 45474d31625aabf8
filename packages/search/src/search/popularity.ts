import { wrongType } from "@selvage/arguments";
import { checkNumber } from "../list-index/arguments";

/** The order in which a search keeps its items. The most popular are first, so that they fill the results early. */
export interface ItemOrder {
  /** The index of each in the caller's list. */
  readonly indexes: Uint32Array;
  /** For each, how many are more popular. Null without a popularity. */
  readonly ranks: Uint32Array | null;
}

export function orderOf<T>(items: readonly T[], popularity: ((item: T) => number) | undefined): ItemOrder {
  const indexes = new Uint32Array(items.length).map((_, index) => index);
  if (popularity === undefined) return { indexes, ranks: null };
  if (typeof popularity !== "function") {
    throw wrongType("popularity", popularity, "a function such as (item) => item.visits");
  }
  const values = items.map((item, index) => {
    const value = popularity(item);
    checkNumber(value, `the popularity of items[${index}]`, "a finite number for every item", Number.isFinite);
    return value;
  });
  indexes.sort((a, b) => values[b]! - values[a]! || a - b);
  const ranks = new Uint32Array(items.length);
  for (let i = 1; i < ranks.length; i++) ranks[i] = values[indexes[i]!] === values[indexes[i - 1]!] ? ranks[i - 1]! : i;
  return { indexes, ranks };
}
