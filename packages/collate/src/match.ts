import { askCollator } from "./ask";
import type { Needle } from "./needle";
import { letterOf, STRAY, UNKNOWN } from "./weights";

export const MISS = -1;
const UNSURE = -2;

/**
 * Where the shortest match from `start` ends, or `MISS`.
 * A caller who knows that the text up to `at` has the needle's first `matched` weights may say so.
 */
export function matchFrom(needle: Needle, text: string, start: number, end: number, at = start, matched = 0): number {
  const found = matchWeights(needle, text, at, end, matched);
  return found === MISS || (found >= 0 && !needle.reader.judge.mutesMarks)
    ? found
    : confirm(needle, text, start, end, found);
}

function confirm(needle: Needle, text: string, start: number, end: number, found: number): number {
  // Where marks can be muted, ICU's verdict also depends on how much of a prefix two strings share.
  if (found >= 0 && needle.reader.judge.equal(text.slice(start, found), needle.text)) return found;
  return askCollator(needle, text, start, end);
}

/** Reads clusters from `at` against the needle's weights from `index`. Returns an offset, `MISS` or `UNSURE`. */
function matchWeights(needle: Needle, text: string, at: number, end: number, index: number): number {
  const { reader, weights, length } = needle;
  while (index < length) {
    const wanted = weights[index]!;
    if (wanted === UNKNOWN) return lacksStray(needle, text, at, end, index) ? MISS : UNSURE;
    if (at === end) return MISS;

    const cluster = reader.read(text, at, end);
    if (cluster.weight === wanted) index++;
    else if (cluster.lead > STRAY && cluster.lead !== letterOf(wanted)) return MISS;
    else {
      for (const part of cluster.parts) {
        const fit = fitAt(needle, index, part.weights);
        const next = index + part.weights.length;
        if (fit === "other letters" || (fit !== "unknown" && isLetterLeft(needle, next))) continue;
        return fit === "same" && next === length ? at + part.length : UNSURE;
      }
      const fit = fitAt(needle, index, cluster.weights);
      if (fit === "other letters") return MISS;
      if (fit !== "same") return fit === "other shades" && shadesDiffer(needle, text, at, end, index) ? MISS : UNSURE;
      index += cluster.weights.length;
    }
    at += cluster.length;
  }
  return at;
}

type Fit = "same" | "other shades" | "other letters" | "unknown";

/** How `weights` compare with as many of the needle's from `index`. */
export function fitAt(needle: Needle, index: number, weights: readonly number[]): Fit {
  let fit: Fit = "same";
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i]!;
    const wanted = needle.weights[index + i]!;
    if (weight === UNKNOWN || wanted === UNKNOWN) return "unknown";
    if (letterOf(weight) !== letterOf(wanted)) return "other letters";
    if (weight !== wanted) fit = "other shades";
  }
  return fit;
}

/** Whether the needle goes on with a stray mark where the text goes on with a letter. */
function lacksStray(needle: Needle, text: string, at: number, end: number, index: number): boolean {
  const { reader, offsets } = needle;
  if (offsets[index]! < 0 || reader.judge.mutesMarks) return false;
  const wanted = reader.read(needle.text, offsets[index]!, needle.text.length);
  return wanted.lead === STRAY && (at === end || reader.read(text, at, end).lead > STRAY);
}

function isLetterLeft(needle: Needle, index: number): boolean {
  return index < needle.length && needle.weights[index] !== UNKNOWN;
}

/**
 * Whether a difference of shade at `at` rules the match out. It may not: an expansion can equal several clusters with
 * shades of their own ("Ⅱ" and "ⅠⅠ"), and a stray mark further on can make up for a missing accent.
 */
function shadesDiffer(needle: Needle, text: string, at: number, end: number, index: number): boolean {
  const { reader, offsets, weights } = needle;
  if (offsets[index]! < 0) return false;

  // Read on until text and needle are both between clusters, and the text's next weight is known.
  let to = at;
  let next = index;
  while (to < end) {
    const cluster = reader.read(text, to, end);
    if (cluster.weights[0] === UNKNOWN) return false;
    if (next > index && offsets[next]! >= 0 && cluster.weights.length > 0) break;
    if (to > at && cluster.parts.length > 0) return false;
    const fit = fitAt(needle, next, cluster.weights);
    if (fit === "unknown") return false;
    if (fit === "other letters") return true;
    next += cluster.weights.length;
    to += cluster.length;
  }
  if (weights[next] === UNKNOWN) return false;
  if (next === index + 1 || offsets[next]! < 0) return true;
  return !reader.judge.equal(text.slice(at, to), needle.text.slice(offsets[index], offsets[next]));
}
