import { lengthOfWholeCharacters, part } from "@selvage/bytes";
/** How many bytes a stream looks ahead before it chooses between UTF-8 and the fallback. */
export const WINDOW = 65_536;

/** Where the window from `start` ends. If that cuts the input, it does not cut a UTF-8 character. */
export function windowEnd(bytes: Uint8Array, start: number): number {
  if (bytes.length < start + WINDOW) return bytes.length;
  return start + lengthOfWholeCharacters(part(bytes, start, start + WINDOW));
}
