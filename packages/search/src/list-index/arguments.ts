import { wrongType } from "@selvage/arguments";

export function checkItems(items: unknown): void {
  if (!Array.isArray(items)) throw wrongType("items", items, "an array");
}

export function checkLimit(limit: number): void {
  const wanted = "an integer of 0 or more, or leave it out";
  if (typeof limit !== "number") throw wrongType("limit", limit, wanted);
  if (limit < 0 || Math.floor(limit) !== limit) throw new RangeError(`limit is ${limit}: pass ${wanted}`);
}
