import { isMember } from "@selvage/arguments";
import type { CharSetLike } from "./char-set";

export function compactPlain(text: string, set: CharSetLike, collapse: boolean): string {
  let result = "";
  let start = 0;
  for (let at = 0; at < text.length; ) {
    let codePoint = text.charCodeAt(at);
    if ((codePoint & 0xfc00) === 0xd800) codePoint = text.codePointAt(at)!;
    const next = at + (codePoint > 0xffff ? 2 : 1);
    if (isMember(set, codePoint)) {
      if (start < at) result += collapse && result ? ` ${text.slice(start, at)}` : text.slice(start, at);
      start = next;
    }
    at = next;
  }
  return start === text.length ? result : result + (collapse && result ? " " : "") + text.slice(start);
}
