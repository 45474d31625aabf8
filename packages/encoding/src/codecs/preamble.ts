import { encodingNamed } from "@selvage/encodings";
import type { NewBytes } from "../base/bytes";
import { encodingName, type Label } from "../base/labels";

/**
 * The byte order mark of an encoding, in a new array: empty for an encoding that has none.
 *
 * @throws {UnknownEncodingError} If no encoding has that label.
 * @example
 * ```js
 * preamble("utf-16le"); // => Uint8Array.of(0xff, 0xfe)
 * preamble(1252); // => new Uint8Array(0)
 * ```
 */
export function preamble(encoding: Label): NewBytes {
  return new Uint8Array(encodingNamed(encodingName(encoding)).bom);
}
