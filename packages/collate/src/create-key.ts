import { checkString, wrongType } from "@selvage/arguments";
import type { Collator } from "./collator/collator";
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
  const keyOf = keysFor(culture);
  return (text) => {
    checkString(text, "text");
    return keyOf(text);
  };
}

type KeyOf = (text: string) => string;

function keysFor(culture: Culture): KeyOf {
  const collator = collators.get(culture.equals);
  if (collator) return keysByCollator(collator);
  // In `{ ...german, equals }`, the borrowed `compare` knows nothing of the new `equals`.
  if (!culture.compare || collators.has(culture.compare)) return keysByEquals(culture);
  const keys = new SortedSet(culture.compare.bind(culture));
  return (text) => keys.add(text);
}

/** This looks for ß once a text, and not at each of its comparisons. */
function keysByCollator(collator: Collator): KeyOf {
  const spellings = new SortedSet(collator.compareSpelled);
  /** The keys that differ from their spelling. */
  const respelled = new Map<string, string>();
  return (text) => {
    const { size } = spellings;
    const spelling = spellings.add(collator.spell(text));
    if (spellings.size === size) return respelled.get(spelling) ?? spelling;
    if (spelling !== text) respelled.set(spelling, text);
    return text;
  };
}

function keysByEquals(culture: Culture): KeyOf {
  const keys: string[] = [];
  return (text) => {
    const key = keys.find((known) => culture.equals(known, text));
    if (key === undefined) keys.push(text);
    return key ?? text;
  };
}
