/**
 * Where a match lies in the original text, in UTF-16 units.
 *
 * @example
 * ```js
 * ignoreCase.find("Die Straße", "STRASSE"); // => { start: 4, end: 10 }
 * ```
 */
export interface Match {
  /** The offset of its first unit. */
  start: number;
  /** The offset after its last unit. */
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
  /** The index in the list of candidates. */
  which: number;
  /** In UTF-16 units of the text. It may differ from the length of the candidate. */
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
  /**
   * The longest candidate at `start`, or null if none is there. Of equally long ones, the first in the list.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * ordinal.oneOf(["<", "<="]).matchPrefix("a <= 3", 2); // => { which: 1, length: 2 }
   * ```
   */
  matchPrefix(text: string, start?: number, end?: number): OneOfMatch | null;
}

/**
 * A way to compare text. With `start` and `end`, a method acts as on `text.slice(start, end)` and returns offsets
 * into `text`. No match cuts a surrogate pair. The methods do not use `this`, so you can pass them around.
 * The "needle" is the text to look for.
 *
 * @example
 * ```js
 * const { matchPrefix } = ignoreCase;
 * matchPrefix("Straßenbahn", "STRASSE"); // => 6
 * ```
 */
export interface Comparison {
  /**
   * How many units of `text` match `needle` from `start` on, or -1 if it is not there.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * ignoreCase.matchPrefix("Straßenbahn", "STRASSE"); // => 6
   * ```
   */
  matchPrefix(text: string, needle: string, start?: number, end?: number): number;

  /**
   * How many units of `text` match `needle` up to `end`, or -1 if it is not there.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * ignoreCase.matchSuffix("Hauptstraße", "STRASSE"); // => 6
   * ```
   */
  matchSuffix(text: string, needle: string, start?: number, end?: number): number;

  /**
   * The first match, or null if there is none. An empty needle matches at `start`.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * ignoreCase.find("Tea or TEA", "tea", 1); // => { start: 7, end: 10 }
   * ```
   */
  find(text: string, needle: string, start?: number, end?: number): Match | null;

  /**
   * The match that starts last, or null if there is none. An empty needle matches at `end`.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * ignoreCase.findLast("Tea or TEA", "tea"); // => { start: 7, end: 10 }
   * ```
   */
  findLast(text: string, needle: string, start?: number, end?: number): Match | null;

  /**
   * The matches from the left, found one at a time and without overlaps. An empty needle has none.
   *
   * @throws TypeError if an argument has the wrong type, and RangeError if an offset is outside the text.
   * @example
   * ```js
   * Array.from(ignoreCase.findAll("Tea or TEA", "tea"), (match) => match.start); // => [0, 7]
   * ```
   */
  findAll(text: string, needle: string, start?: number, end?: number): IterableIterator<Match>;

  /**
   * Whether the whole of `a` matches the whole of `b`.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * ignoreCase.equals("Straße", "STRASSE"); // => true
   * ```
   */
  equals(a: string, b: string): boolean;

  /**
   * Whether `text` starts with `needle`. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * ignoreCase.startsWith("README.md", "readme"); // => true
   * ```
   */
  startsWith(text: string, needle: string): boolean;

  /**
   * Whether `text` ends with `needle`. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * ignoreCase.endsWith("photo.JPG", ".jpg"); // => true
   * ```
   */
  endsWith(text: string, needle: string): boolean;

  /**
   * Whether `needle` is anywhere in `text`. True for an empty needle.
   *
   * @throws TypeError if an argument has the wrong type.
   * @example
   * ```js
   * ignoreCase.includes("Die Straße", "STRASSE"); // => true
   * ```
   */
  includes(text: string, needle: string): boolean;

  /**
   * Prepares `candidates` once, so that you can quickly ask which of them is at an offset.
   *
   * @throws TypeError if `candidates` is not an array of strings.
   * @example
   * ```js
   * ignoreCase.oneOf(["m", "min"]).matchPrefix("MIN"); // => { which: 1, length: 3 }
   * ```
   */
  oneOf(candidates: readonly string[]): OneOf;
}
