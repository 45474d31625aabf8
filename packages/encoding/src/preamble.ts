import { marks } from "./bom";
import { encodingName, type Label } from "./labels";

/**
 * The byte order mark of an encoding, in a new array: empty for an encoding that has none.
 *
 * @example
 * ```js
 * preamble("utf-16le"); // => Uint8Array.of(0xff, 0xfe)
 * preamble(1252); // => new Uint8Array(0)
 * ```
 */
export function preamble(encoding: Label): Uint8Array<ArrayBuffer> {
  return new Uint8Array(marks[encodingName(encoding)] ?? []);
}
