import { wrongType } from "@selvage/arguments";

export function checkItems(items: unknown): void {
  if (!Array.isArray(items)) throw wrongType("items", items, "an array");
}

export function checkLimit(limit: number): void {
  checkNumber(limit, "limit", "an integer of 0 or more, or leave it out", (n) => n >= 0 && Math.floor(n) === n);
}

export function checkNumber(value: unknown, name: string, wanted: string, isValid: (value: number) => boolean): void {
  if (typeof value !== "number") throw wrongType(name, value, wanted);
  if (!isValid(value)) throw new RangeError(`${name} is ${value}: pass ${wanted}`);
}
