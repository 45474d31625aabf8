import { checkString, wrongType } from "@selvage/arguments";
import { type Culture, readers } from "../culture";
import { HashedSet } from "./hashed-set";
import { SortedSet } from "./sorted-set";

/**
 * Makes a function that gives the same key exactly to texts that `culture.equals`, so that `Map`, `Set` and `groupBy`
 * work by the rules of a language.
 *
 * The key is the first equal text that the function was given. So keys are not for storing, and those of two functions
 * cannot be compared. The function keeps every key until it is dropped itself.
 *
 * For your own `Culture` with no `compare` of its own, each call tries every key. Without a locale, use `foldCase`.
 *
 * @throws {TypeError} If `culture` is not a `Culture`. The function throws one for a text that is not a string.
 *
 * @example
 * ```js
 * const key = createKey(culture("de", { sensitivity: "accent" }));
 * [...new Set(["Maße", "MASSE", "Massé"].map(key))]; // => ["Maße", "Massé"]
 * ```
 */
export function createKey(culture: Culture): (text: string) => string {
  if (typeof culture?.equals !== "function") throw wrongType("culture", culture, 'a Culture, such as culture("de")');
  const keys = keysFor(culture);
  return (text) => {
    checkString(text, "text");
    return keys.add(text);
  };
}

/** A set whose `add` gives the first equal text that it was given. */
function keysFor(culture: Culture): { add(text: string): string } {
  const reader = readers.get(culture.equals);
  if (reader) return new HashedSet(reader());
  // In `{ ...german, equals }`, the borrowed `compare` knows nothing of the new `equals`.
  if (culture.compare && !readers.has(culture.compare)) return new SortedSet(culture.compare.bind(culture));
  const keys: string[] = [];
  return {
    add(text) {
      const key = keys.find((known) => culture.equals(known, text));
      if (key === undefined) keys.push(text);
      return key ?? text;
    },
  };
}
