import { breaksContraction, cuts } from "../clusters/cuts";
import { interact } from "../collator/contractions";
import { Outcome } from "../weights/weight";
import { LONG_CLUSTER } from "../weights/weight-table";
import type { Needle } from "./needle";

/** Where the shortest match from `start` ends, or `Miss`. The slowest path: the collator compares real slices. */
export function matchByCollator(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  const { collator } = reader;
  let at = skipUnfinished(needle, text, start, end);
  // From here a match can end only in the cluster that completes the primary weights, or in lone marks after it.
  for (let tries = needle.maxClusters; at < end && tries > 0; ) {
    const { text: cluster, weights } = reader.read(text, at, end);
    if (weights.length > 0) {
      for (const { offset } of cuts(collator, cluster)) {
        const slice = text.slice(start, at + offset);
        if (collator.startsWithPrimaries(needle.text, slice)) {
          if (collator.equal(slice, needle.text) && !breaksContraction(collator, cluster, offset)) return at + offset;
        } else if (offset > LONG_CLUSTER && !interact(collator, cluster.slice(0, offset), cluster.slice(offset))) {
          // A short cluster has all its cuts tried, since cutting off a mark can change the order of the rest.
          return Outcome.Miss;
        }
      }
      const slice = text.slice(start, at + cluster.length);
      if (collator.equal(slice, needle.text)) return at + cluster.length;
      if (!collator.startsWithPrimaries(needle.text, slice)) return Outcome.Miss;
      tries--;
    }
    at += cluster.length;
  }
  return Outcome.Miss;
}

/**
 * Passes, in doubling strides, the clusters that agree with the needle's primary weights but do not complete them.
 * Returns `end` if there are more of them than a match can hold.
 */
function skipUnfinished(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  const { collator } = reader;
  let at = start;
  for (let stride = 1, passed = 0; stride > 0; ) {
    if (passed > needle.maxClusters) return end;
    let to = at;
    let withWeight = 0;
    for (let left = stride; left > 0 && to < end; ) {
      const cluster = reader.read(text, to, end);
      if (cluster.weights.length > 0) left--;
      if (cluster.alwaysHasWeight) withWeight++;
      to += cluster.length;
    }
    const slice = text.slice(start, to);
    if (
      to < end &&
      collator.startsWithPrimaries(needle.text, slice) &&
      collator.comparePrimaries(slice, needle.text) !== 0
    ) {
      at = to;
      passed += withWeight;
      stride *= 2;
    } else stride >>= 1;
  }
  return at;
}
