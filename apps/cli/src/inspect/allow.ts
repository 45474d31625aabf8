import type { Given } from "../arguments/command";
import { Failure } from "../failure";

const RANGE = /^(?:U\+)?([\da-f]{1,6})(?:(?:-|\.\.)(?:U\+)?([\da-f]{1,6}))?$/i;

/** A test for the code points of `--allow`. */
export function chooseAllowed(given: Given): (codePoint: number) => boolean {
  const ranges = given.values("allow").flatMap((list) => list.split(/[,\s]+/).map(readRange));
  return (codePoint) => ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
}

function readRange(typed: string): [number, number] {
  const [, from = "", to = from] = RANGE.exec(typed) ?? [];
  const [first, last] = [Number.parseInt(from, 16), Number.parseInt(to, 16)];
  if (first <= last && last <= 0x10ffff) return [first, last];
  throw new Failure(
    `--allow "${typed}" is not a code point`,
    "give one such as U+00A0, or a range such as U+2000-U+200A",
  );
}
