import { unitAt } from "@selvage/strings";
import { Letter, letterOf, NO_SHADE, Outcome } from "../weights/weight-table";
import type { Clusters } from "./cluster-table";
import type { Links } from "./pair-table";

/**
 * The short cut through most of any text. A text element is plain if it is known to be apart from the next, as that is
 * from the one after, and so is a cluster by itself. Nothing here learns or allocates: at anything else it gives up.
 *
 * `match` and `skip` roll along the text in the same way: `id` is a whole element, which ends at `to`, and `next` is the
 * unit there. Each turn takes a mark into `next` if one follows, and so makes sure of `id`. Reading each unit once and
 * leaving no call in the loop makes a search 2.7 times as fast as one through `Reader.read`.
 */
export class PlainText {
  private readonly links: Links;
  private readonly ids: Uint16Array;
  private readonly summaries: Int32Array;

  constructor(clusters: Clusters, links: Links) {
    this.links = links;
    this.ids = clusters.unitIds;
    this.summaries = clusters.summaries;
  }

  /** Where the text from `at` completes the needle's weights from `index` on; or `Miss`, or `Unsure`. */
  match(weights: readonly number[], text: string, at: number, end: number, index: number): number {
    const { links, ids, summaries } = this;
    let id = ids[at < end ? unitAt(text, at) : 0]!;
    let to = at + 1;
    let next = ids[to < end ? unitAt(text, to) : 0]!;
    if (!links.areApart(id, next)) {
      id = links.elementOf(id, next);
      next = ids[++to < end ? unitAt(text, to) : 0]!;
      if (!links.areApart(id, next)) return Outcome.Unsure;
    }
    while (to <= end) {
      let beyond = to + 1;
      let after = ids[beyond < end ? unitAt(text, beyond) : 0]!;
      if (!links.areApart(next, after)) {
        next = links.elementOf(next, after);
        after = ids[++beyond < end ? unitAt(text, beyond) : 0]!;
        if (!links.areApart(next, after) || !links.areApart(id, next)) return Outcome.Unsure;
      }

      const weight = summaries[id]!;
      const wanted = weights[index]!;
      if (weight === Letter.Unknown || wanted === Letter.Unknown) return Outcome.Unsure;
      if (weight === wanted) {
        if (weights[++index] === Letter.End) return to;
      } else if (weight !== Letter.Weightless) {
        return letterOf(weight) === letterOf(wanted) ? Outcome.Unsure : Outcome.Miss;
      }
      id = next;
      next = after;
      to = beyond;
    }
    return weights[index] === Letter.Unknown ? Outcome.Unsure : Outcome.Miss;
  }

  /**
   * Passes the clusters from `at` where no match can start, going by the needle's first two letters. Stops at `until`,
   * or at a cluster that needs a closer look. `second` is `Unknown` if any letter may follow the first.
   */
  skip(first: number, second: number, text: string, at: number, until: number, end: number): number {
    const { links, ids, summaries } = this;
    const stop = Math.min(until, end - 3);
    if (at >= stop) return at;
    let id = ids[unitAt(text, at)]!;
    let next = ids[unitAt(text, at + 1)]!;
    if (!links.areApart(id, next)) return at;
    // Where the cluster before began, if it had the first letter.
    let held = -1;
    for (let to = at + 1; to <= stop; ) {
      let beyond = to + 1;
      let after = ids[unitAt(text, beyond)]!;
      if (!links.areApart(next, after)) {
        next = links.elementOf(next, after);
        after = ids[unitAt(text, ++beyond)]!;
        if (!links.areApart(next, after) || !links.areApart(id, next)) break;
      }

      const weight = summaries[id]!;
      const letter = letterOf(weight);
      if (held >= 0 && (letter === second || letter <= Letter.Stray)) break;
      held = -1;
      if (letter === first) {
        if (second === Letter.Unknown || weight === (letter | NO_SHADE)) break;
        held = at;
      } else if (letter === Letter.Unknown) break;
      id = next;
      next = after;
      at = to;
      to = beyond;
    }
    return held >= 0 ? held : at;
  }

  /** The first letter of the cluster that begins at `at`, if it is a single unit; else `Unknown`. */
  leadAt(text: string, at: number, end: number): number {
    return letterOf(this.summaries[this.singleAt(text, at, end)]!);
  }

  /** The weight of the cluster that begins at `at`, if it is a single unit with a single weight; else `Unknown`. */
  weightAt(text: string, at: number, end: number): number {
    const weight = this.summaries[this.singleAt(text, at, end)]!;
    return weight === Letter.Weightless || weight === (letterOf(weight) | NO_SHADE) ? Letter.Unknown : weight;
  }

  /** Given that a cluster begins at `at`, its id if it is a plain element of one unit, else 0. */
  singleAt(text: string, at: number, end: number): number {
    const { links } = this;
    const id = this.#idAt(text, at, end);
    const next = this.#idAt(text, at + 1, end);
    return links.areApart(id, next) && links.areApart(next, this.#idAt(text, at + 2, end)) ? id : 0;
  }

  /** Whether the four units around `at` are known to be apart, so that no cluster can cross it. */
  isBoundary(text: string, start: number, end: number, at: number): boolean {
    const id = this.singleAt(text, at - 1, end);
    return id !== 0 && (at - 1 === start || this.links.areApart(this.#idAt(text, at - 2, end), id));
  }

  /** Past the end stands NUL, which is apart from everything. */
  #idAt(text: string, at: number, end: number): number {
    return this.ids[at < end ? unitAt(text, at) : 0]!;
  }
}
