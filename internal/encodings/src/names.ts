import type { Encoding } from "./encoding";
import { createTable } from "./table";

let byName: ReadonlyMap<string, Encoding> | undefined;

/** Every encoding by its name, in the order of the table. */
export function encodingsByName(): ReadonlyMap<string, Encoding> {
  byName ??= new Map(createTable().map((encoding) => [encoding.name, encoding]));
  return byName;
}

/** The record for a name that `encodingName` gave. For a label from a user, call that first. */
export function encodingNamed(name: string): Encoding {
  const encoding = encodingsByName().get(name);
  if (encoding === undefined) throw new RangeError(`no encoding is named "${name}"`);
  return encoding;
}
