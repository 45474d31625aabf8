import { checkSet, checkString } from "@selvage/arguments";
import { sliceOf, unitAt } from "@selvage/strings";
import type { CharSet, CharSetLike } from "@selvage/whitespace";
import { isUnitWise } from "../offsets/runs";
import { beforeSpaces, pastSpaces, skipEnd, skipStart } from "../offsets/skip";

/**
 * Which ends {@link trim} works on.
 *
 * @example
 * ```js
 * trim(" a ", unicodeWhitespace, "end"); // => " a"
 * ```
 */
export type TrimSide = "both" | "start" | "end" | "none";

/**
 * `text` without the members of `set` at its ends. If it has none there, `text` as it is.
 * `set` cannot be a string. Use `charSet("…")` to remove any of a string's characters, or {@link stripPrefix} and
 * {@link stripSuffix} to remove the whole string.
 *
 * @param set - The characters to remove, by default Unicode's whitespace.
 *   A predicate gets a code point (a number), not a string.
 * @throws TypeError if an argument has the wrong type, such as a string for `set`.
 * @example
 * ```js
 * trim("\u00a0 name\n"); // => "name"
 * trim("--name--", charSet("-")); // => "name"
 * trim("1a1", (codePoint) => /\d/.test(String.fromCodePoint(codePoint))); // => "a"
 * trim("--name--", "-"); // throws TypeError
 * ```
 */
export function trim(text: string, set?: CharSetLike, side?: TrimSide): string {
  checkString(text, "text");
  if (side === undefined && set === undefined) return trimSpaces(text);
  if (side === undefined && isUnitWise(set)) return trimUnits(text, set);
  return sliceOf(text, ...keptRange(text, set, side, 0, text.length));
}

/**
 * `text` without the members of `set` at its start. If it has none there, `text` as it is.
 * For a whole prefix, use {@link stripPrefix}.
 *
 * @param set - The characters to remove, by default Unicode's whitespace.
 *   A predicate gets a code point (a number), not a string.
 * @throws TypeError if an argument has the wrong type, such as a string for `set`.
 * @example
 * ```js
 * trimStart("00420", charSet("0")); // => "420"
 * ```
 */
export function trimStart(text: string, set?: CharSetLike): string {
  return sliceOf(text, skipStart(text, set));
}

/**
 * `text` without the members of `set` at its end. If it has none there, `text` as it is.
 * For a whole suffix, use {@link stripSuffix}.
 *
 * @param set - The characters to remove, by default Unicode's whitespace.
 *   A predicate gets a code point (a number), not a string.
 * @throws TypeError if an argument has the wrong type, such as a string for `set`.
 * @example
 * ```js
 * trimEnd("really?!?", charSet("?!")); // => "really"
 * ```
 */
export function trimEnd(text: string, set?: CharSetLike): string {
  return sliceOf(text, 0, skipEnd(text, set));
}

function trimSpaces(text: string): string {
  const { length } = text;
  const start = pastSpaces(text, 0, length);
  return sliceOf(text, start, beforeSpaces(text, start, length));
}

/** With no test for surrogate pairs or for a predicate, this is about twice as fast as `keptRange`. */
function trimUnits(text: string, set: CharSet): string {
  let start = 0;
  let end = text.length;
  while (start < end && set.has(unitAt(text, start))) start++;
  while (end > start && set.has(unitAt(text, end - 1))) end--;
  return sliceOf(text, start, end);
}

/** What is left of a range once it is trimmed on `side`. */
export function keptRange(
  text: string,
  set: CharSetLike | undefined,
  side: TrimSide | undefined,
  start: number,
  end: number,
): [start: number, end: number] {
  if (set !== undefined) checkSet(set, "set");
  const atStart = side === undefined || side === "both" || side === "start";
  const atEnd = side === undefined || side === "both" || side === "end";
  if (!atStart && !atEnd && side !== "none") {
    throw new TypeError('side is not known: pass "both", "start", "end" or "none"');
  }
  if (atStart) start = skipStart(text, set, start, end);
  return [start, atEnd ? skipEnd(text, set, start, end) : end];
}
