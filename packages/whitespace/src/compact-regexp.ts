import type { ListedSet } from "./listed-set";

const patterns = /* @__PURE__ */ new WeakMap<ListedSet, readonly [one: RegExp, run: RegExp]>();

/** For longer text that the kernel cannot take: no loop in JavaScript keeps up with the engine's own there. */
export function compactRegExp(text: string, set: ListedSet, collapse: boolean): string {
  if (!patterns.has(set)) patterns.set(set, compile(set));
  const [one, run] = patterns.get(set)!;
  if (!collapse) return text.replace(one, "");
  return text.replace(run, " ").slice(set.has(text.charCodeAt(0)) ? 1 : 0);
}

function compile({ bits, has }: ListedSet): [one: RegExp, run: RegExp] {
  let members = "";
  for (let unit = 0; unit < bits.length * 8; unit++) {
    if (has(unit)) members += `\\u${unit.toString(16).padStart(4, "0")}`;
  }
  return [new RegExp(`[${members}]`, "g"), new RegExp(`[${members}]+`, "g")];
}
