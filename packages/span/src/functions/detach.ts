import { checkString } from "@selvage/arguments";

/**
 * An equal string with memory of its own. Engines make a substring a view of its parent, so one field kept from a
 * large file keeps the whole file alive.
 *
 * @throws TypeError if an argument has the wrong type.
 * @example
 * ```js
 * const file = `id: 0123456789abcdef\n${"…".repeat(1e6)}`;
 * detach(file.slice(4, 20)); // => "0123456789abcdef"
 * ```
 */
export function detach(text: string): string {
  checkString(text, "text");
  // Slicing a concatenation makes the engine copy both halves into a new string first.
  return ` ${text}`.slice(1);
}
