import { sliceOf } from "@selvage/strings";
import type { ListedSet } from "../listed-set";
import type { Mode } from "./mode";

/** Up to here, crossing into WebAssembly and back costs more than it saves. */
export const SHORT = 32;

/** One of each length, since `apply` is fast only on a whole plain array. Keeping them is 1.3 times as fast. */
const scratch: number[][] = [];

/** Removes or collapses in the first `length` units, at most `SHORT`, with no branch to mispredict. */
export function compactShort(text: string, length: number, { bits }: ListedSet, mode: Mode): string {
  scratch[length] ??= Array(length).fill(0);
  const kept = scratch[length]!;
  const limit = bits.length * 8;
  const collapse = mode === "collapse";
  // This and `member` are 1 or 0, so that sums can take the place of branches.
  let inRun = 1;
  let count = 0;
  for (let at = 0; at < length; at++) {
    // `unitAt`, written out: 1.3 times as fast.
    const unit = String.prototype.charCodeAt.call(text, at);
    const member = unit < limit ? (bits[unit >> 3]! >> (unit & 7)) & 1 : 0;
    if (collapse) {
      kept[count] = member ? 0x20 : unit;
      count += 1 - (member & inRun);
      inRun = member;
    } else {
      kept[count] = unit;
      count += 1 - member;
    }
  }
  return count === length && !collapse ? text : sliceOf(String.fromCharCode.apply(null, kept), 0, count);
}
