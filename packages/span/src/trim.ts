import { checkSet, checkString } from "@selvage/arguments";
import { type CharSetLike, unicodeWhitespace } from "@selvage/whitespace";
import { scanBack, scanForward } from "./skip";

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
 * `text` without the members of `set` at its ends. A bare string is no set: wrap it in `charSet` to take any of its
 * characters, or use {@link stripPrefix} and {@link stripSuffix} to take it whole.
 *
 * @example
 * ```js
 * trim("\u00a0 name\n"); // => "name"
 * trim("--name--", charSet("-")); // => "name"
 * trim("--name--", "-"); // throws TypeError
 * ```
 */
export function trim(text: string, set: CharSetLike = unicodeWhitespace, side: TrimSide = "both"): string {
  checkString(text, "text");
  checkSet(set, "set");
  checkSide(side);
  const start = side === "both" || side === "start" ? scanForward(text, set, 0, text.length) : 0;
  const end = side === "both" || side === "end" ? scanBack(text, set, start, text.length) : text.length;
  return text.slice(start, end);
}

/**
 * `text` without the members of `set` at its start. For a whole prefix, use {@link stripPrefix}.
 *
 * @example
 * ```js
 * trimStart("00420", charSet("0")); // => "420"
 * ```
 */
export function trimStart(text: string, set?: CharSetLike): string {
  return trim(text, set, "start");
}

/**
 * `text` without the members of `set` at its end. For a whole suffix, use {@link stripSuffix}.
 *
 * @example
 * ```js
 * trimEnd("really?!?", charSet("?!")); // => "really"
 * ```
 */
export function trimEnd(text: string, set?: CharSetLike): string {
  return trim(text, set, "end");
}

export function checkSide(side: TrimSide): void {
  if (side !== "both" && side !== "start" && side !== "end" && side !== "none") {
    throw new TypeError('side is not known: pass "both", "start", "end" or "none"');
  }
}
