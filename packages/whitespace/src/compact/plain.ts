import { isMember } from "@selvage/arguments";
import { codePointAfter, sliceOf, width } from "@selvage/strings";
import type { CharSetLike } from "../char-set";
import type { Mode } from "./mode";

/** Removes or collapses with any set at all, by joining the parts between its members. */
export function compactPlain(text: string, set: CharSetLike, mode: Mode): string {
  const { length } = text;
  let result = "";
  let start = 0;
  const keep = (end: number): void => {
    if (start < end) result += (mode === "collapse" && result !== "" ? " " : "") + sliceOf(text, start, end);
  };
  for (let at = 0; at < length; ) {
    const codePoint = codePointAfter(text, at, length);
    const next = at + width(codePoint);
    if (isMember(set, codePoint)) {
      keep(at);
      start = next;
    }
    at = next;
  }
  keep(length);
  return result;
}
