import { breaksContraction, cuts } from "../clusters/cuts";
import { interact } from "../collator/contractions";
import { LONG_CLUSTER, Outcome } from "../weights/weight-table";
import type { Needle } from "./needle";

/** Where the shortest match from `start` ends, or `Miss`. It relies on no learnt weight: the collator sees every slice. */
export function askCollator(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  const { judge } = reader;
  let at = skipUnfinished(needle, text, start, end);
  // From here only the cluster that completes the letters, and stray marks after it, can end a match.
  for (let tries = needle.reach; at < end && tries > 0; ) {
    const { text: cluster, weights } = reader.read(text, at, end);
    if (weights.length > 0) {
      for (const { offset } of cuts(judge, cluster)) {
        const slice = text.slice(start, at + offset);
        if (judge.beginsWith(needle.text, slice)) {
          if (judge.equal(slice, needle.text) && !breaksContraction(judge, cluster, offset)) return at + offset;
        } else if (offset > LONG_CLUSTER && !interact(judge, cluster.slice(0, offset), cluster.slice(offset))) {
          // A short cluster has all its cuts tried, since cutting off a mark can change the order of the rest.
          return Outcome.Miss;
        }
      }
      const slice = text.slice(start, at + cluster.length);
      if (judge.equal(slice, needle.text)) return at + cluster.length;
      if (!judge.beginsWith(needle.text, slice)) return Outcome.Miss;
      tries--;
    }
    at += cluster.length;
  }
  return Outcome.Miss;
}

/**
 * Passes, in doubling strides, the clusters that agree with the needle's letters but do not yet complete them.
 * Returns `end` if there are more of them than a match can hold.
 */
function skipUnfinished(needle: Needle, text: string, start: number, end: number): number {
  const { reader } = needle;
  const { judge } = reader;
  let at = start;
  for (let stride = 1, passed = 0; stride > 0; ) {
    if (passed > needle.reach) return end;
    let to = at;
    let solid = 0;
    for (let left = stride; left > 0 && to < end; ) {
      const cluster = reader.read(text, to, end);
      if (cluster.weights.length > 0) left--;
      if (cluster.isSolid) solid++;
      to += cluster.length;
    }
    const slice = text.slice(start, to);
    if (to < end && judge.beginsWith(needle.text, slice) && judge.compareLetters(slice, needle.text) !== 0) {
      at = to;
      passed += solid;
      stride *= 2;
    } else stride >>= 1;
  }
  return at;
}
