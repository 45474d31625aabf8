import { editDistance, wrongType } from "@selvage/arguments";
import { encodingsByLabel, findEncoding, simplify } from "@selvage/encodings";
import { UnknownEncodingError } from "./errors";

/**
 * An encoding's name in any usual spelling, or its Windows code page number.
 *
 * @example
 * ```js
 * ["Windows-1252", "cp1252", 1252].map(encodingName); // => ["windows-1252", "windows-1252", "windows-1252"]
 * ```
 */
export type Label = string | number;

/**
 * The name that this library gives the encoding with that label. Use it to check a label early.
 *
 * @throws {UnknownEncodingError} If no encoding has that label. Its `suggestion` is the nearest name, if one is close.
 * @throws {TypeError} If `label` is neither a string nor a number.
 * @example
 * ```js
 * encodingName("Latin-1"); // => "iso-8859-1"
 * encodingName(932); // => "shift_jis"
 * ```
 */
export function encodingName(label: Label): string {
  return nameOf(label, "encoding");
}

/** `encodingName` for the argument or option called `argument`. */
export function nameOf(label: Label, argument: string): string {
  if (typeof label !== "string" && typeof label !== "number") {
    throw wrongType(argument, label, 'a name such as "utf-8" or a code page number');
  }
  const spelling = typeof label === "number" && !(Number.isInteger(label) && label > 0) ? "" : `${label}`;
  const encoding = findEncoding(spelling);
  if (encoding !== undefined) return encoding.name;

  const suggestion = nearestName(spelling);
  const advice = suggestion ? `did you mean "${suggestion}"?` : 'pass a name such as "utf-8" or a code page number';
  const shown = typeof label === "string" ? JSON.stringify(label) : label;
  throw new UnknownEncodingError(`${argument} is ${shown}, which is no known encoding: ${advice}`, label, suggestion);
}

function nearestName(spelling: string): string | undefined {
  const labels = encodingsByLabel();
  const label = nearest(spelling.toLowerCase(), labels.keys()) ?? nearest(simplify(spelling), labels.keys());
  return label && labels.get(label)?.name;
}

/** The first candidate that is the fewest typing errors from `word`, or undefined if none is close enough. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // A candidate must be closer than this. A short word is a few errors away from almost anything.
  let limit = word.length < 3 ? 0 : word.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const distance = editDistance(word, candidate);
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}
