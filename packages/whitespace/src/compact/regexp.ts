import { sliceOf, unitAt } from "@selvage/strings";
import type { ListedSet } from "../listed-set";
import type { Mode } from "./mode";

const compiled: WeakMap<ListedSet, { member: RegExp; run: RegExp }> = /* @__PURE__ */ new WeakMap();

/** For longer text where no kernel can run: no loop in JavaScript keeps up with the engine's own there. */
export function compactRegExp(text: string, set: ListedSet, mode: Mode): string {
  let patterns = compiled.get(set);
  if (!patterns) {
    const members = characterClass(set);
    patterns = { member: new RegExp(members, "g"), run: new RegExp(`${members}+`, "g") };
    compiled.set(set, patterns);
  }
  if (mode === "remove") return text.replace(patterns.member, "");
  const result = text.replace(patterns.run, " ");
  return set.has(unitAt(text, 0)) ? sliceOf(result, 1) : result;
}

function characterClass(set: ListedSet): string {
  let members = "";
  for (let unit = 0; unit < set.bits.length * 8; unit++) {
    if (set.has(unit)) members += `\\u${unit.toString(16).padStart(4, "0")}`;
  }
  return `[${members}]`;
}
