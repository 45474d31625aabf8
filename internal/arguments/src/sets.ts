import { wrongType } from "./checks";

type SetOrPredicate = { has(codePoint: number): boolean } | ((codePoint: number) => boolean);

/** Whether `value` is a set or a predicate. Any object with `has` counts, so users can write their own. */
export function isSet(value: unknown): value is SetOrPredicate {
  return typeof value === "function" || typeof (value as { has?: unknown } | null)?.has === "function";
}

export function checkSet(value: unknown, name: string): asserts value is SetOrPredicate {
  if (isSet(value)) return;
  const advice =
    typeof value === "number"
      ? "a set. Array methods such as map pass an index here, so give them an arrow function"
      : 'charSet("…") for any of its characters, or use stripPrefix or stripSuffix';
  throw wrongType(name, value, advice);
}

/** Works on a set or a predicate. Wrapping one as the other would allocate. */
export function isMember(set: SetOrPredicate, codePoint: number): boolean {
  return typeof set === "function" ? set(codePoint) : set.has(codePoint);
}
