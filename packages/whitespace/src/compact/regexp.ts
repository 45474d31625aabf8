import { sliceOf, unitAt } from "@selvage/strings";
import type { ListedSet } from "../listed-set";

/** For longer text that the kernel cannot take: no loop in JavaScript keeps up with the engine's own there. */
export function compactRegExp(text: string, set: ListedSet, collapse: boolean): string {
  set.derived.patterns ??= compile(set);
  const result = text.replace(set.derived.patterns[+collapse]!, collapse ? " " : "");
  return collapse && set.has(unitAt(text, 0)) ? sliceOf(result, 1) : result;
}

/** Expressions for one member, and for a run of them. */
function compile(set: ListedSet): RegExp[] {
  let members = "";
  for (let unit = 0; unit < set.bits.length * 8; unit++) {
    if (set.has(unit)) members += `\\u${(0x10000 + unit).toString(16).slice(1)}`;
  }
  return ["", "+"].map((repeat) => new RegExp(`[${members}]${repeat}`, "g"));
}
