import type { Cluster, Clusters } from "./clusters";
import type { Links } from "./links";
import { Letter, letterOf, Outcome } from "./weights";

/**
 * The short cut through most of any text. A text element is plain if it is known to be apart from the next, as that is
 * from the one after, and so is a cluster by itself. Nothing here learns or allocates: at anything else it gives up.
 *
 * `match` and `skip` roll along the text in the same way. `id` is a whole element, which ends at `to`, and `next` is the
 * unit there. Each turn first takes in the marks of `next`, and makes sure of `id`. They start from id 0, which weighs
 * nothing. Reading each unit once, and calling nothing, makes them GAIN times as fast as a loop over `Reader.read`.
 */
export class PlainText {
  private readonly links: Links;
  private readonly clusters: readonly Cluster[];
  private readonly ids: Uint16Array;
  private readonly summaries: Int32Array;

  constructor(clusters: Clusters, links: Links) {
    this.links = links;
    this.clusters = clusters.byId;
    this.ids = clusters.unitIds;
    this.summaries = clusters.summaries;
  }

  /** Where the text from `at` completes `weights`, read from `index` to before `length`; or `Miss`, or `Unsure`. */
  match(text: string, at: number, end: number, weights: readonly number[], index: number, length: number): number {
    const { links } = this;
    for (let id = 0, next = this.idAt(text, at, end), to = at; ; ) {
      let beyond = to + 1;
      let after = this.idAt(text, beyond, end);
      if (!links.areApart(next, after)) {
        next = this.withMarks(id, text, to, end);
        if (next === 0) return Outcome.Unsure;
        beyond = to + this.clusters[next]!.length;
        after = this.idAt(text, beyond, end);
      }

      const weight = this.summaries[id]!;
      if (weight !== Letter.Weightless) {
        const wanted = weights[index]!;
        if (weight === Letter.Unknown || wanted === Letter.Unknown) return Outcome.Unsure;
        if (weight !== wanted) return letterOf(weight) === letterOf(wanted) ? Outcome.Unsure : Outcome.Miss;
        if (++index === length) return to;
      }
      if (to === end) return weights[index] === Letter.Unknown ? Outcome.Unsure : Outcome.Miss;
      id = next;
      next = after;
      to = beyond;
    }
  }

  /**
   * Passes the clusters from `at` where no match can start, and stops at one that needs a closer look or at `until`.
   * `lead` is the needle's first letter, and `length` how many of its `weights` to try.
   */
  skip(
    text: string,
    at: number,
    until: number,
    end: number,
    lead: number,
    weights: readonly number[],
    length: number,
  ): number {
    const { links } = this;
    for (let id = 0, next = this.idAt(text, at, end), to = at; at < until; ) {
      let beyond = to + 1;
      let after = this.idAt(text, beyond, end);
      if (!links.areApart(next, after)) {
        next = this.withMarks(id, text, to, end);
        if (next === 0) break;
        beyond = to + this.clusters[next]!.length;
        after = this.idAt(text, beyond, end);
      }

      const letter = letterOf(this.summaries[id]!);
      if (
        letter === Letter.Unknown ||
        (letter === lead && this.match(text, at, end, weights, 0, length) !== Outcome.Miss)
      )
        break;
      id = next;
      next = after;
      at = to;
      to = beyond;
    }
    return at;
  }

  /** Given that a cluster begins at `at`, its id if it is a plain element of one unit, else 0. */
  singleAt(text: string, at: number, end: number): number {
    const { links } = this;
    const id = this.idAt(text, at, end);
    const next = this.idAt(text, at + 1, end);
    return links.areApart(id, next) && links.areApart(next, this.idAt(text, at + 2, end)) ? id : 0;
  }

  /** Whether the four units around `at` are known to be apart, so that no cluster can cross it. */
  isBoundary(text: string, start: number, end: number, at: number): boolean {
    const id = this.singleAt(text, at - 1, end);
    return id !== 0 && (at - 1 === start || this.links.areApart(this.idAt(text, at - 2, end), id));
  }

  /** The id of the element at `at`, if it is known to be apart from `previous` and from the unit after it; else 0. */
  private withMarks(previous: number, text: string, at: number, end: number): number {
    const { links } = this;
    let id = this.idAt(text, at, end);
    for (let to = at + 1; id !== 0; to++) {
      const next = this.idAt(text, to, end);
      if (links.areApart(id, next)) return previous === 0 || links.areApart(previous, id) ? id : 0;
      id = links.elementOf(id, next);
    }
    return 0;
  }

  /** Past the end stands NUL, which is apart from everything. */
  private idAt(text: string, at: number, end: number): number {
    return this.ids[at < end ? text.charCodeAt(at) : 0]!;
  }
}
