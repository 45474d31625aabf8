import { unicodeWhitespace } from "../sets";
import { findInvisibles } from "./find";

/**
 * `text` without the characters that {@link findInvisibles} lists as not needed. Each that is whitespace, such as a
 * no-break space or a form feed, becomes one U+0020, so that words stay apart. The others are deleted. Emoji, spelling
 * and right-to-left text keep what they need, and a second call changes nothing.
 *
 * @returns The same text if there is nothing to remove.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```js
 * removeInvisibles("\u200e+1\u00a0555\u202c"); // => "+1 555"
 * removeInvisibles("👩\u200d🔬 pass\u200dword"); // => "👩\u200d🔬 password"
 * ```
 */
export function removeInvisibles(text: string): string {
  let result = "";
  let copied = 0;
  for (const { start, end, codePoint, needed } of findInvisibles(text)) {
    if (needed) continue;
    result += text.slice(copied, start);
    if (unicodeWhitespace.has(codePoint)) result += " ";
    copied = end;
  }
  return result + text.slice(copied);
}
