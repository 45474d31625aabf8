// What the generated files call each encoding, and where they put it.
import type { Encoding } from "@selvage/encodings";

/** The lite entry point has every page of these families, and the pages named below. Its size is limited. */
const LITE_FAMILIES = ["windows", "iso"];
const LITE_PAGES = "cp437 cp850 cp852 ibm866 koi8-r koi8-u macintosh x-mac-cyrillic x-user-defined".split(" ");

export function isInLite({ name, family }: Encoding): boolean {
  return LITE_FAMILIES.includes(family) || LITE_PAGES.includes(name);
}

/** The name in camel case: "shift_jis" is `shiftJis`, and "utf-16le" is `utf16le`. */
export function exportName({ name }: Encoding): string {
  return name.replace(/[-_](.)/g, (_, next: string) => next.toUpperCase());
}

export function tableName(encoding: Encoding): string {
  return `${exportName(encoding)}Table`;
}
