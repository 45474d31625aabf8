import { unitAt } from "@selvage/strings";
import { isWeight, Outcome, Primary, primaryOf } from "../weights/weight";
import type { ClusterTable } from "./cluster-table";
import { type PairTable, Relation } from "./pair-table";

/**
 * The fast path through most of any text. A grapheme is simple if it is known to be independent of the next, and that
 * one of the one after. It is then a cluster by itself. Nothing here learns or allocates: at other text it gives up.
 *
 * It makes `matchPrefix` twice as fast as it is through `Reader.read` alone.
 */
export class SimpleText {
  private readonly pairs: PairTable;
  private readonly ids: Uint16Array;
  private readonly unitSummaries: Int32Array;
  private readonly summaries: Int32Array;

  constructor(clusters: ClusterTable, pairs: PairTable) {
    this.pairs = pairs;
    this.ids = clusters.unitIds;
    this.unitSummaries = clusters.unitSummaries;
    this.summaries = clusters.summaries;
  }

  /** Where the text from `at` completes the needle's weights from `index` on; or `Miss`, or `Unsure`. */
  match(weights: readonly number[], text: string, at: number, end: number, index: number): number {
    const { pairs, ids, unitSummaries, summaries } = this;
    // The current grapheme has `id` and `weight`, and ends at `to`. The `unit` there has the id `next`.
    let unit = unitOrNul(text, at, end);
    let id = ids[unit]!;
    let weight = unitSummaries[unit]!;
    let to = at + 1;
    unit = unitOrNul(text, to, end);
    let next = ids[unit]!;
    if (!pairs.areIndependent(id, next)) {
      id = pairs.joinedBy(Relation.SameGrapheme, id, next);
      weight = summaries[id]!;
      unit = unitOrNul(text, ++to, end);
      next = ids[unit]!;
      if (!pairs.areIndependent(id, next)) return Outcome.Unsure;
    }
    while (to <= end) {
      // Look one grapheme ahead, adding a mark to `next` if one follows. That proves the current one simple.
      let nextWeight = unitSummaries[unit]!;
      let beyond = to + 1;
      unit = unitOrNul(text, beyond, end);
      let after = ids[unit]!;
      if (!pairs.areIndependent(next, after)) {
        next = pairs.joinedBy(Relation.SameGrapheme, next, after);
        nextWeight = summaries[next]!;
        unit = unitOrNul(text, ++beyond, end);
        after = ids[unit]!;
        if (!pairs.areIndependent(next, after) || !pairs.areIndependent(id, next)) return Outcome.Unsure;
      }

      const wanted = weights[index]!;
      if (weight === Primary.Unknown || wanted === Primary.Unknown) return Outcome.Unsure;
      if (weight === wanted) {
        if (weights[++index] === Primary.End) return to;
      } else if (weight !== Primary.Ignorable) {
        return primaryOf(weight) === primaryOf(wanted) ? Outcome.Unsure : Outcome.Miss;
      }
      id = next;
      weight = nextWeight;
      next = after;
      to = beyond;
    }
    return weights[index] === Primary.Unknown ? Outcome.Unsure : Outcome.Miss;
  }

  /** The first primary weight of the cluster that begins at `at`, if it is a single unit; else `Unknown`. */
  firstPrimaryAt(text: string, at: number, end: number): number {
    return primaryOf(this.#summaryAt(text, at, end));
  }

  /** The weight of the cluster that begins at `at`, if it is a single unit with a single weight; else `Unknown`. */
  weightAt(text: string, at: number, end: number): number {
    const summary = this.#summaryAt(text, at, end);
    return isWeight(summary) ? summary : Primary.Unknown;
  }

  /** Given that a cluster begins at `at`, whether it is a simple grapheme of one unit. */
  isSingleAt(text: string, at: number, end: number): boolean {
    return this.#isSingle(unitOrNul(text, at, end), text, at, end);
  }

  /** Given that the cluster `id` stands before `at`, whether simple text follows, so that the cluster ends there. */
  endsAt(id: number, text: string, at: number, end: number): boolean {
    const { pairs, ids } = this;
    const next = ids[unitOrNul(text, at, end)]!;
    return pairs.areIndependent(id, next) && pairs.areIndependent(next, ids[unitOrNul(text, at + 1, end)]!);
  }

  /** Whether the four units around `at` are known to be independent, so that no cluster can cross it. */
  isBoundary(text: string, start: number, end: number, at: number): boolean {
    const { pairs, ids } = this;
    const unit = unitOrNul(text, at - 1, end);
    if (!this.#isSingle(unit, text, at - 1, end)) return false;
    return at - 1 === start || pairs.areIndependent(ids[unitAt(text, at - 2)]!, ids[unit]!);
  }

  #summaryAt(text: string, at: number, end: number): number {
    const unit = unitOrNul(text, at, end);
    return this.#isSingle(unit, text, at, end) ? this.unitSummaries[unit]! : Primary.Unknown;
  }

  #isSingle(unit: number, text: string, at: number, end: number): boolean {
    return this.endsAt(this.ids[unit]!, text, at + 1, end);
  }
}

/** From `end` on it reads NUL, which interacts with nothing. */
export function unitOrNul(text: string, at: number, end: number): number {
  return at < end ? unitAt(text, at) : 0;
}
