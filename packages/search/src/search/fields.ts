import { wrongType } from "@selvage/arguments";

/**
 * A part of an item to search: the name of a property, or a function that reads it. Null and undefined are empty, and a
 * number is its digits.
 *
 * @example
 * ```js
 * const fields = ["name", (person) => person.tags.join(" ")];
 * createSearch([{ name: "Ida", tags: ["sales"] }], { fields })("sales").length; // => 1
 * ```
 */
export type SearchField<T> = keyof T | ((item: T) => string | number | null | undefined);

const FIELD_TYPES = ["string", "number", "symbol", "function"];

export function checkFields(fields: unknown): void {
  if (!Array.isArray(fields)) throw wrongType("fields", fields, 'an array such as ["name", (item) => item.firm.name]');
  if (fields.length === 0) throw new RangeError("fields is empty: name a field, or leave the option out");
  for (const [i, field] of fields.entries()) {
    if (!FIELD_TYPES.includes(typeof field)) throw wrongType(`fields[${i}]`, field, "a property's name or a function");
  }
}

/** The texts of all items in one list, with each item's fields in a row. */
export function readFields<T>(items: readonly T[], fields: readonly SearchField<T>[] | undefined): string[] {
  const texts: string[] = [];
  items.forEach((item, index) => {
    if (fields === undefined) {
      texts.push(textOf(item) ?? fail(`items[${index}]`, item, 'strings, or an option such as { fields: ["name"] }'));
    }
    fields?.forEach((field, i) => {
      const value = typeof field === "function" ? field(item) : item?.[field];
      texts.push(
        textOf(value) ?? fail(`fields[${i}] of items[${index}]`, value, "a function that makes a string of it"),
      );
    });
  });
  return texts;
}

/** Null if the value is not one that can be searched. */
export function textOf(value: unknown): string | null {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  return typeof value === "number" || typeof value === "bigint" ? String(value) : null;
}

export function fail(name: string, value: unknown, wanted: string): never {
  throw wrongType(name, value, wanted);
}
