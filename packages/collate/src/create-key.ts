import { checkString, wrongType } from "@selvage/arguments";
import { detach } from "@selvage/span";
import { type Culture, collators } from "./culture";
import { SortedSet } from "./sorted-set";

/**
 * Makes a function that gives the same key exactly to texts that `culture.equals`, so that `Map`, `Set` and `groupBy`
 * work by the rules of a language.
 *
 * The key is the first equal text that the function was given. So keys are not for storing, and those of two functions
 * cannot be compared. The function keeps every key until it is dropped itself.
 *
 * A call takes a binary search among the keys. If your own `Culture` has no `compare` of its own, it tries them all.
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
  const order = orderOf(culture);
  const keys = order ? new SortedSet(order) : unsortedSet(culture);
  return (text) => {
    checkString(text, "text");
    return keys.add(text);
  };
}

/** An order that agrees with `culture.equals`, if there is one. */
function orderOf(culture: Culture): ((a: string, b: string) => number) | undefined {
  const collator = collators.get(culture.equals);
  if (collator) return (a, b) => collator.order(a, b);
  // In `{ ...german, equals }`, the borrowed `compare` knows nothing of the new `equals`.
  return culture.compare && !collators.has(culture.compare) ? culture.compare.bind(culture) : undefined;
}

function unsortedSet(culture: Culture): Pick<SortedSet, "add"> {
  const texts: string[] = [];
  return {
    add(text) {
      const equal = texts.find((known) => culture.equals(known, text));
      if (equal === undefined) texts.push(detach(text));
      return equal ?? text;
    },
  };
}
