/**
 * Where a match lies in the original text, in UTF-16 units.
 *
 * @example
 * ```js
 * ignoreCase.find("Die Straße", "STRASSE"); // => { start: 4, end: 10 }
 * ```
 */
export interface Match {
  start: number;
  end: number;
}

/**
 * The index of the candidate that matched, and how many units of the text it covered.
 *
 * @example
 * ```js
 * ordinal.oneOf(["<", "<="]).matchPrefix("<= 3"); // => { which: 1, length: 2 }
 * ```
 */
export interface OneOfMatch {
  which: number;
  length: number;
}

/**
 * A list of candidates, compiled once by {@link Comparison.oneOf}.
 *
 * @example
 * ```js
 * const unit = ignoreCase.oneOf(["m", "min", "ms"]);
 * unit.matchPrefix("5 MIN", 2); // => { which: 1, length: 3 }
 * ```
 */
export interface OneOf {
  /** The longest candidate at `start`, the first listed among equals, or null. */
  matchPrefix(text: string, start?: number, end?: number): OneOfMatch | null;
}

/**
 * A way to compare text. With `start` and `end`, a method acts as on `text.slice(start, end)` and returns offsets
 * into `text`. No match cuts a surrogate pair. The methods work when detached.
 *
 * @example
 * ```js
 * const { matchPrefix } = ignoreCase;
 * matchPrefix("Straßenbahn", "STRASSE"); // => 6
 * ```
 */
export interface Comparison {
  /** How many units of `text` match `needle` from `start` on, or -1. */
  matchPrefix(text: string, needle: string, start?: number, end?: number): number;
  /** How many units of `text` match `needle` up to `end`, or -1. */
  matchSuffix(text: string, needle: string, start?: number, end?: number): number;
  /** The first match, or null. An empty needle matches at `start`. */
  find(text: string, needle: string, start?: number, end?: number): Match | null;
  /** The match that starts last, or null. An empty needle matches at `end`. */
  findLast(text: string, needle: string, start?: number, end?: number): Match | null;
  /** The matches from the left, lazily and without overlaps. An empty needle has none. */
  findAll(text: string, needle: string, start?: number, end?: number): IterableIterator<Match>;
  equals(a: string, b: string): boolean;
  startsWith(text: string, needle: string): boolean;
  endsWith(text: string, needle: string): boolean;
  includes(text: string, needle: string): boolean;
  /** Compiles `candidates`, to ask again and again which of them stands at an offset. */
  oneOf(candidates: readonly string[]): OneOf;
}
