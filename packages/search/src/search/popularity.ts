import { wrongType } from "@selvage/arguments";
import { checkNumber } from "../list-index/arguments";

/** For each item in its new order: its index in the caller's list, and how many are more popular. */
type ItemOrder = { indexes: Uint32Array; ranks: Uint32Array };

/** Puts the most popular items first, so that they fill the results early. */
export function orderOf<T>(items: readonly T[], popularity: (item: T) => number): ItemOrder {
  if (typeof popularity !== "function") {
    throw wrongType("popularity", popularity, "a function such as (item) => item.visits");
  }
  const values = items.map((item, index) => {
    const value = popularity(item);
    checkNumber(value, `the popularity of items[${index}]`, "a finite number for every item", Number.isFinite);
    return value;
  });
  const indexes = Uint32Array.from(values.keys()).sort((a, b) => values[b]! - values[a]! || a - b);
  const ranks = new Uint32Array(items.length);
  for (let i = 1; i < ranks.length; i++) ranks[i] = values[indexes[i]!] === values[indexes[i - 1]!] ? ranks[i - 1]! : i;
  return { indexes, ranks };
}
