import { isSurrogate, unitAt } from "@selvage/strings";
import type { CharSetLike } from "@selvage/whitespace";
import type { Comparison, Match } from "../comparison";
import { ordinal } from "../comparisons/ordinal";
import { allSeparators, checkSeparator, firstSeparator, lastSeparator } from "../offsets/separators";

/**
 * The text before and after the first `separator`, or null if there is none. An empty separator is found at the start.
 *
 * @param separator - A string, or a set for any one of its members. A predicate gets a code point (a number).
 * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
 * @example
 * ```js
 * cut("key=a=b", "="); // => ["key", "a=b"]
 * cut("key: a=b", charSet(":=")); // => ["key", " a=b"]
 * cut("key", "="); // => null
 * ```
 */
export function cut(
  text: string,
  separator: string | CharSetLike,
  comparison: Comparison = ordinal,
): [before: string, after: string] | null {
  checkSeparator(text, separator, comparison);
  return around(text, firstSeparator(text, separator, 0, text.length, comparison));
}

/**
 * The text before and after the last `separator`, or null if there is none. An empty separator is found at the end.
 *
 * @param separator - A string, or a set for any one of its members. A predicate gets a code point (a number).
 * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
 * @example
 * ```js
 * cutLast("archive.tar.gz", "."); // => ["archive.tar", "gz"]
 * cutLast("a/b\\c", charSet("/\\")); // => ["a/b", "c"]
 * ```
 */
export function cutLast(
  text: string,
  separator: string | CharSetLike,
  comparison: Comparison = ordinal,
): [before: string, after: string] | null {
  checkSeparator(text, separator, comparison);
  return around(text, lastSeparator(text, separator, 0, text.length, comparison));
}

/**
 * The fields between separators, empty ones too, or `[text]` if there is no separator. An empty separator splits
 * nothing, and neither does a match of no length.
 *
 * @param separator - A string, or a set for any one of its members. A predicate gets a code point (a number).
 * @throws TypeError if an argument has the wrong type, or a set comes with a comparison other than `ordinal`.
 * @example
 * ```js
 * split("salt AND pepper", " and ", ignoreCase); // => ["salt", "pepper"]
 * split("a,b;;c", charSet(",;")); // => ["a", "b", "", "c"]
 * split("abc", ""); // => ["abc"]
 * ```
 */
export function split(text: string, separator: string | CharSetLike, comparison: Comparison = ordinal): string[] {
  checkSeparator(text, separator, comparison);
  if (comparison === ordinal && isPlain(separator)) return text.split(separator);
  const fields: string[] = [];
  let start = 0;
  for (const match of allSeparators(text, separator, 0, text.length, comparison)) {
    fields.push(text.slice(start, match.start));
    start = match.end;
  }
  fields.push(text.slice(start));
  return fields;
}

/** Whether the built-in `split`, which is twice as fast, gives the same fields: it could cut a surrogate pair. */
function isPlain(separator: string | CharSetLike): separator is string {
  if (typeof separator !== "string" || separator === "") return false;
  return !isSurrogate(unitAt(separator, 0)) && !isSurrogate(unitAt(separator, separator.length - 1));
}

function around(text: string, match: Match | null): [string, string] | null {
  return match && [text.slice(0, match.start), text.slice(match.end)];
}
