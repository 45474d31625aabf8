import { isWeight, Outcome, Primary, primaryOf } from "../weights/weight";
import { matchByCollator } from "./match-by-collator";
import { INSIDE_EXPANSION, type Needle } from "./needle";

/**
 * Where the shortest match from `start` ends, or `Miss`. It tries three paths, from the fastest to the most general:
 * `SimpleText.match`, `matchClusters` and `matchByCollator`.
 * A caller who knows that the text up to `at` has the needle's first `matched` weights may say so.
 */
export function matchFrom(needle: Needle, text: string, start: number, end: number, at = start, matched = 0): number {
  let found = needle.reader.simple.match(needle.weights, text, at, end, matched);
  if (found === Outcome.Unsure) found = matchClusters(needle, text, at, end, matched);
  return found === Outcome.Unsure ? matchByCollator(needle, text, start, end) : found;
}

/** Reads clusters from `at` against the needle's weights from `index`. Returns an offset, `Miss` or `Unsure`. */
function matchClusters(needle: Needle, text: string, at: number, end: number, index: number): number {
  const { reader, weights, length } = needle;
  while (index < length) {
    if (weights[index] === Primary.Unknown) return missIf(lacksLoneMark(needle, text, at, end, index));
    if (at === end) return Outcome.Miss;

    const cluster = reader.read(text, at, end);
    if (index + cluster.longestPrefix >= needle.known) {
      // The match may end inside the cluster, at the first prefix that could take all the primary weights left.
      for (const prefix of cluster.prefixes) {
        const fit = fitAt(needle, index, prefix.weights);
        const next = index + prefix.weights.length;
        if (fit === "other primaries" || (fit !== "unknown" && isPrimaryLeft(needle, next))) continue;
        return fit === "same" && next === length ? at + prefix.length : Outcome.Unsure;
      }
    }
    const fit = fitAt(needle, index, cluster.weights);
    if (fit === "other primaries") return Outcome.Miss;
    if (fit !== "same") return missIf(fit === "other minors" && minorsDiffer(needle, text, at, end, index));
    index += cluster.weights.length;
    at += cluster.length;
  }
  return at;
}

function missIf(isSure: boolean): Outcome {
  return isSure ? Outcome.Miss : Outcome.Unsure;
}

type Fit = "same" | "other minors" | "other primaries" | "unknown";

/** How `weights` compare with as many of the needle's from `index`. */
export function fitAt(needle: Needle, index: number, weights: readonly number[]): Fit {
  let fit: Fit = "same";
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i]!;
    const wanted = needle.weights[index + i]!;
    if (weight === Primary.Unknown || wanted === Primary.Unknown) return "unknown";
    if (primaryOf(weight) !== primaryOf(wanted)) return "other primaries";
    if (weight !== wanted) fit = "other minors";
  }
  return fit;
}

/** Whether the needle goes on with a lone mark where the text ends or goes on with a primary weight. */
function lacksLoneMark(needle: Needle, text: string, at: number, end: number, index: number): boolean {
  const { reader, offsets } = needle;
  if (offsets[index] === INSIDE_EXPANSION || reader.collator.shiftsMarks) return false;
  const wanted = reader.read(needle.text, offsets[index]!, needle.text.length);
  return wanted.firstPrimary === Primary.MinorOnly && (at === end || isWeight(reader.read(text, at, end).firstPrimary));
}

function isPrimaryLeft(needle: Needle, index: number): boolean {
  return index < needle.length && needle.weights[index] !== Primary.Unknown;
}

/**
 * Whether different minor weights at `at` rule the match out. They may not: an expansion can equal several clusters
 * with minor weights of their own ("Ⅱ" and "ⅠⅠ"), and a lone mark further on can supply a missing accent.
 */
function minorsDiffer(needle: Needle, text: string, at: number, end: number, index: number): boolean {
  const { reader, offsets, weights } = needle;
  if (offsets[index] === INSIDE_EXPANSION) return false;

  // Read on until text and needle are both between clusters, and the text's next weight is known.
  let to = at;
  let next = index;
  while (to < end) {
    const cluster = reader.read(text, to, end);
    if (cluster.weights[0] === Primary.Unknown) return false;
    if (next > index && offsets[next] !== INSIDE_EXPANSION && cluster.weights.length > 0) break;
    if (to > at && cluster.prefixes.length > 0) return false;
    const fit = fitAt(needle, next, cluster.weights);
    if (fit === "unknown") return false;
    if (fit === "other primaries") return true;
    next += cluster.weights.length;
    to += cluster.length;
  }
  if (weights[next] === Primary.Unknown) return false;
  if (next === index + 1 || offsets[next] === INSIDE_EXPANSION) return true;
  return !reader.collator.equal(text.slice(at, to), needle.text.slice(offsets[index], offsets[next]));
}
