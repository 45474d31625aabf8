import { wrongType } from "./checks";

type SetOrPredicate = { has(codePoint: number): boolean } | ((codePoint: number) => boolean);

export function checkSet(value: unknown, name: string): asserts value is SetOrPredicate {
  if (typeof value !== "function" && typeof (value as { has?: unknown } | null)?.has !== "function") {
    throw wrongType(name, value, 'charSet("…") for any of its characters, or use stripPrefix or stripSuffix');
  }
}

/** Asks either form of a set, without wrapping one in the other, which would allocate. */
export function isMember(set: SetOrPredicate, codePoint: number): boolean {
  return typeof set === "function" ? set(codePoint) : set.has(codePoint);
}
