import { Letter, letterOf, Outcome } from "../weights/weight-table";
import { askCollator } from "./match-by-collator";
import type { Needle } from "./needle";

/**
 * Where the shortest match from `start` ends, or `Miss`.
 * A caller who knows that the text up to `at` has the needle's first `matched` weights may say so.
 */
export function matchFrom(needle: Needle, text: string, start: number, end: number, at = start, matched = 0): number {
  const { plain, judge } = needle.reader;
  const found = plain.match(needle.weights, text, at, end, matched);
  const isSettled = found === Outcome.Miss || (found !== Outcome.Unsure && !judge.mutesMarks);
  return isSettled ? found : matchWithCare(needle, text, start, end, at, matched);
}

function matchWithCare(needle: Needle, text: string, start: number, end: number, at: number, matched: number): number {
  const { judge } = needle.reader;
  const found = matchClusters(needle, text, at, end, matched);
  if (found === Outcome.Miss) return Outcome.Miss;
  return found !== Outcome.Unsure && judge.confirms(text, start, found, needle.text)
    ? found
    : askCollator(needle, text, start, end);
}

/** Reads clusters from `at` against the needle's weights from `index`. Returns an offset, `Miss` or `Unsure`. */
function matchClusters(needle: Needle, text: string, at: number, end: number, index: number): number {
  const { reader, weights, length } = needle;
  while (index < length) {
    if (weights[index] === Letter.Unknown) return missIf(lacksStray(needle, text, at, end, index));
    if (at === end) return Outcome.Miss;

    const cluster = reader.read(text, at, end);
    // The match may end inside the cluster, at the first part that could take all the letters left.
    for (const part of cluster.parts) {
      const fit = fitAt(needle, index, part.weights);
      const next = index + part.weights.length;
      if (fit === "other letters" || (fit !== "unknown" && isLetterLeft(needle, next))) continue;
      return fit === "same" && next === length ? at + part.length : Outcome.Unsure;
    }
    const fit = fitAt(needle, index, cluster.weights);
    if (fit === "other letters") return Outcome.Miss;
    if (fit !== "same") return missIf(fit === "other shades" && shadesDiffer(needle, text, at, end, index));
    index += cluster.weights.length;
    at += cluster.length;
  }
  return at;
}

function missIf(isSure: boolean): Outcome {
  return isSure ? Outcome.Miss : Outcome.Unsure;
}

type Fit = "same" | "other shades" | "other letters" | "unknown";

/** How `weights` compare with as many of the needle's from `index`. */
export function fitAt(needle: Needle, index: number, weights: readonly number[]): Fit {
  let fit: Fit = "same";
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i]!;
    const wanted = needle.weights[index + i]!;
    if (weight === Letter.Unknown || wanted === Letter.Unknown) return "unknown";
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
  return wanted.lead === Letter.Stray && (at === end || reader.read(text, at, end).lead > Letter.Stray);
}

function isLetterLeft(needle: Needle, index: number): boolean {
  return index < needle.length && needle.weights[index] !== Letter.Unknown;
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
    if (cluster.weights[0] === Letter.Unknown) return false;
    if (next > index && offsets[next]! >= 0 && cluster.weights.length > 0) break;
    if (to > at && cluster.parts.length > 0) return false;
    const fit = fitAt(needle, next, cluster.weights);
    if (fit === "unknown") return false;
    if (fit === "other letters") return true;
    next += cluster.weights.length;
    to += cluster.length;
  }
  if (weights[next] === Letter.Unknown) return false;
  if (next === index + 1 || offsets[next]! < 0) return true;
  return !reader.judge.equal(text.slice(at, to), needle.text.slice(offsets[index], offsets[next]));
}
