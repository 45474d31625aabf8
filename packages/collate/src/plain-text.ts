import type { Cluster } from "./clusters";
import { letterOf, UNKNOWN, WEIGHTLESS } from "./weights";

const PAIR_BITS = 14;

/** A shade that no cluster is given, so that the first letter of an expansion can only rule a match out. */
const NO_SHADE = 1 << 16;

/**
 * The short cut for most of any text: UTF-16 units that are clusters by themselves. Such a unit is read with three
 * look-ups in typed arrays. Every method may decline to answer, and the `Reader` then does the work.
 */
export class PlainText {
  /** By UTF-16 unit: its weight, `WEIGHTLESS`, or for an expansion its first letter with `NO_SHADE`. */
  private readonly weights = new Int32Array(0x10000);
  /** Pairs of units that have nothing to do with each other, and pairs that may. A newcomer takes its slot. */
  private readonly apart = new Int32Array(1 << PAIR_BITS);
  private readonly together = new Int32Array(1 << PAIR_BITS);
  private readonly probe: (left: number, right: number) => boolean;

  constructor(areApart: (left: number, right: number) => boolean) {
    this.probe = areApart;
    // Two NULs hash to slot 0, where they would look like an entry.
    this.apart[0] = this.together[0] = -1;
  }

  /** Takes note of a weighed cluster of one unit. */
  learn({ text, weights, lead }: Cluster): void {
    const weight = weights.length > 1 ? lead | NO_SHADE : (weights[0] ?? WEIGHTLESS);
    this.weights[text.charCodeAt(0)] = weight;
  }

  /** Given that a cluster begins at `at`, whether it surely is one unit long. */
  standsAlone(text: string, at: number, end: number): boolean {
    if (at + 1 === end) return true;
    const next = text.charCodeAt(at + 1);
    return this.areApart(text.charCodeAt(at), next) && (at + 2 === end || this.areApart(next, text.charCodeAt(at + 2)));
  }

  /** Whether a cluster surely begins at `at`, which lies between `start` and `end`. */
  isBoundary(text: string, start: number, end: number, at: number): boolean {
    return (
      at < end &&
      this.standsAlone(text, at - 1, end) &&
      (at - 1 === start || this.areApart(text.charCodeAt(at - 2), text.charCodeAt(at - 1)))
    );
  }

  /** The weight of the cluster that begins at `at` if it is plain, else `UNKNOWN`. */
  weightAt(text: string, at: number, end: number): number {
    return this.standsAlone(text, at, end) ? this.weights[text.charCodeAt(at)]! : UNKNOWN;
  }

  /** Given that a cluster ends at `at`, its weight if it is plain and no expansion, else `UNKNOWN`. */
  weightBefore(text: string, start: number, at: number, end: number): number {
    const isPlain = at - 1 === start || this.isBoundary(text, start, end, at - 1);
    const weight = isPlain ? this.weightAt(text, at - 1, end) : UNKNOWN;
    return weight >> 16 === NO_SHADE >> 16 ? UNKNOWN : weight;
  }

  /** Passes the plain clusters from `at` that do not begin with `letter`, going no further than `until`. */
  skip(text: string, at: number, until: number, end: number, letter: number): number {
    const stop = Math.min(until, end - 2);
    if (at >= stop) return at;
    let unit = text.charCodeAt(at);
    let next = text.charCodeAt(at + 1);
    if (!this.areApart(unit, next)) return at;
    for (; at < stop; at++) {
      const lead = letterOf(this.weights[unit]!);
      const after = text.charCodeAt(at + 2);
      if (lead === letter || lead === UNKNOWN || !this.areApart(next, after)) break;
      unit = next;
      next = after;
    }
    return at;
  }

  private areApart(left: number, right: number): boolean {
    const pair = (left << 16) | right;
    const slot = Math.imul(pair, 0x9e3779b1) >>> (32 - PAIR_BITS);
    return this.apart[slot] === pair || (this.together[slot] !== pair && this.learnPair(pair, slot));
  }

  private learnPair(pair: number, slot: number): boolean {
    const left = pair >>> 16;
    const right = pair & 0xffff;
    const areApart = !isSurrogate(left) && !isSurrogate(right) && this.probe(left, right);
    (areApart ? this.apart : this.together)[slot] = pair;
    return areApart;
  }
}

function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}
