import { checkString } from "@selvage/arguments";
import { codePointAfter, sliceOf, width } from "@selvage/strings";
import { fullFolding } from "./tables";

const NOT_ASCII = /[\x80-\uffff]/;

/**
 * `text` in a form without case, to use as the key of a `Map` or `Set`. Two keys are equal exactly when
 * `ignoreCase.equals` says that the texts are. The key is not for display, and its length may differ from the text's.
 *
 * @throws TypeError if `text` is not a string.
 * @example
 * ```js
 * foldCase("Straße"); // => "strasse"
 * new Set(["ΣΟΦΌΣ", "σοφός"].map((word) => foldCase(word))).size; // => 1
 * ```
 */
export function foldCase(text: string): string {
  checkString(text, "text");
  // Beyond ASCII, toLowerCase is not case folding, and depends on the runtime's Unicode version.
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const { targets, expansions } = fullFolding();
  const { length } = text;
  let folded = "";
  let copied = 0;
  for (let at = 0; at < length; ) {
    const codePoint = codePointAfter(text, at, length);
    const target = codePoint < targets.length ? targets[codePoint]! : 0;
    const next = at + width(codePoint);
    if (target !== 0) {
      folded += sliceOf(text, copied, at) + (target < 0 ? expansions[~target]! : String.fromCodePoint(target));
      copied = next;
    }
    at = next;
  }
  return folded + sliceOf(text, copied);
}
