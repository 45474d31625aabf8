import { wrongType } from "@selvage/arguments";

export type FieldText = string | number | null | undefined;

/**
 * A part of an item to search: the name of a property, or a function that reads it. Null and undefined are empty, and a
 * number is its digits. Each element of a list is matched by itself. `Value` is what a function may return, so write
 * `SearchField<Person, string[]>` for one that gives a list.
 *
 * @example
 * ```js
 * const fields = ["name", (person) => person.teams.map((team) => team.name)];
 * createSearch([{ name: "Ida", teams: [{ name: "Sales" }] }], { fields })("sales").length; // => 1
 * ```
 */
export type SearchField<T, Value = FieldText> = keyof T | ((item: T) => Value);

/** The texts of all items, in a row. A field has one text, or one for each element if it is a list. */
export interface ItemTexts {
  readonly texts: readonly string[];
  /** How many fields an item has. */
  readonly fields: number;
  /** For each field of each item: where its texts start, and 1 if it is a list. Null if there is no list. */
  readonly lists: { readonly starts: Uint32Array; readonly isList: Uint8Array } | null;
}

/** Where the texts of a field start, and those of the field or item before it end. */
export function firstText({ lists, fields }: ItemTexts, item: number, field = 0): number {
  return lists ? lists.starts[item * fields + field]! : item * fields + field;
}

const FIELD_TYPES = ["string", "number", "symbol", "function"];

export function checkFields(fields: unknown): void {
  if (!Array.isArray(fields)) throw wrongType("fields", fields, 'an array such as ["name", (item) => item.firm.name]');
  if (fields.length === 0) throw new RangeError("fields is empty: name a field, or leave the option out");
  for (const [i, field] of fields.entries()) {
    if (!FIELD_TYPES.includes(typeof field)) throw wrongType(`fields[${i}]`, field, "a property's name or a function");
  }
}

/** Reads the items in the order of `indexes`, or else in their own. */
export function readFields<T>(
  items: readonly T[],
  indexes: Uint32Array | undefined,
  fields: readonly SearchField<T, unknown>[] | undefined,
): ItemTexts {
  const count = fields?.length ?? 1;
  const texts: string[] = [];
  const starts = new Uint32Array(items.length * count + 1);
  const isList = new Uint8Array(items.length * count);
  for (let at = 0; at < isList.length; at++) {
    const position = Math.floor(at / count);
    const index = indexes?.[position] ?? position;
    const item = items[index]!;
    const field = fields?.[at % count];
    if (field === undefined) {
      texts.push(textOf(item) ?? fail(`items[${index}]`, item, 'strings, or an option such as { fields: ["name"] }'));
    } else {
      const value = typeof field === "function" ? field(item) : item?.[field];
      isList[at] = Number(Array.isArray(value));
      for (const part of Array.isArray(value) ? value : [value]) {
        texts.push(textOf(part) ?? failField(part, index, at % count, isList[at] ? texts.length - starts[at]! : null));
      }
    }
    starts[at + 1] = texts.length;
  }
  return { texts, fields: count, lists: isList.includes(1) ? { starts, isList } : null };
}

function failField(value: unknown, index: number, field: number, element: number | null): never {
  const name = `${element === null ? "" : `element ${element} of `}fields[${field}] of items[${index}]`;
  return fail(name, value, "a function that makes a string of it, or an array of strings");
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
