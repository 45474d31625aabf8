import { detach } from "@selvage/span";
import type { Judge } from "../collator/collator";
import { Letter, LONG_CLUSTER, letterOf, NO_SHADE, Weights } from "../weights/weight-table";
import { breaksContraction, cuts } from "./cuts";

const NONE: readonly never[] = [];

/**
 * A stretch of text that weighs the same wherever it stands: one text element, or several that interact.
 * All but the first three fields are set when it is weighed.
 */
export class Cluster {
  readonly id: number;
  readonly text: string;
  readonly length: number;
  isWeighed = false;
  weights: readonly number[] = NONE;
  /** The first letter of every match that starts here, or `Weightless`, `Stray` or `Unknown`. */
  lead: number = Letter.Unknown;
  /** Whether it has weight whatever precedes it. */
  isSolid = false;
  /** The shorter stretches at which a match may end, such as a consonant without its vowel sign. */
  parts: readonly Cluster[] = NONE;
  /** The offsets inside it at which a match may start. */
  starts: readonly number[] = NONE;

  constructor(id: number, text: string) {
    this.id = id;
    this.text = text;
    this.length = text.length;
  }
}

/** More than any syllable has. */
const MOST_CUTS = 12;

/** Ids have 16 bits, and some must be left for the cluster that is being read when the limit is reached. */
const MOST_CLUSTERS = 48_000;

/** The clusters met so far, and what was learnt about each. */
export class Clusters {
  readonly weights: Weights;
  /** No cluster has the id 0. */
  readonly byId = [new Cluster(0, "")];
  /** The id of each UTF-16 unit met so far, surrogates aside; else 0. */
  readonly unitIds = new Uint16Array(0x10000);
  /** By id, what `summarise` says; `Unknown` until it is weighed. */
  readonly summaries = new Int32Array(0x10000);
  /** The characters written with surrogates, by code point. */
  private readonly astral = new Map<number, Cluster>();
  private readonly byText = new Map<string, Cluster>();
  private readonly judge: Judge;
  /** A long cluster counts for several. */
  private size = 0;

  constructor(judge: Judge) {
    this.judge = judge;
    this.weights = new Weights(judge);
  }

  get isFull(): boolean {
    return this.size > MOST_CLUSTERS;
  }

  /** Frees the ids. The weights stay as they are. */
  clear(): void {
    this.byId.length = 1;
    this.unitIds.fill(0);
    this.summaries.fill(Letter.Unknown);
    this.astral.clear();
    this.byText.clear();
    this.size = 0;
  }

  /** The cluster for `text`, perhaps not yet weighed. */
  get(text: string): Cluster {
    let cluster = this.byText.get(text);
    if (!cluster) {
      cluster = new Cluster(this.byId.length, detach(text));
      this.byId.push(cluster);
      this.byText.set(cluster.text, cluster);
      this.size += Math.ceil(text.length / LONG_CLUSTER);
    }
    return cluster;
  }

  /** The code point at `at`, perhaps not yet weighed. Past the end stands NUL, which is apart from everything. */
  charAt(text: string, at: number, end: number): Cluster {
    const unit = at < end ? text.charCodeAt(at) : 0;
    const id = this.unitIds[unit]!;
    return id === 0 ? this.#char(at + 1 < end ? text.codePointAt(at)! : unit) : this.byId[id]!;
  }

  #char(code: number): Cluster {
    let char = this.astral.get(code);
    if (!char) {
      char = this.get(String.fromCodePoint(code));
      if (code > 0xffff || (code >= 0xd800 && code <= 0xdfff)) this.astral.set(code, char);
      else this.unitIds[code] = char.id;
    }
    return char;
  }

  weigh(cluster: Cluster): Cluster {
    if (cluster.isWeighed) return cluster;
    const { judge } = this;
    // ICU sorts a run of marks in quadratic time at each comparison: 68 ms for 10,000, and 0.4 ms once in order.
    const text = cluster.text.length > LONG_CLUSTER ? cluster.text.normalize("NFD") : cluster.text;
    // The pieces come first, or an expansion would be taken for a letter of its own.
    for (const char of new Set(text.normalize("NFKD") + text.normalize("NFC") + text)) {
      if (char !== text) this.weigh(this.get(char));
    }
    const hasAllParts = this.#divide(cluster);

    if (judge.hasLetters(text)) {
      // A mark before the first letter belongs with whatever precedes the cluster.
      const weights = judge.hasLetters(String.fromCodePoint(text.codePointAt(0)!))
        ? this.weights.of(text)
        : [Letter.Unknown];
      // The parts that are not listed begin as the whole does, and from there on the collator decides.
      cluster.weights = hasAllParts ? weights : [...weights.slice(0, MOST_CUTS / 3), Letter.Unknown];
      cluster.lead = letterOf(weights[0]!);
      cluster.isSolid = true;
    } else if (!judge.isIgnorable(text)) {
      cluster.weights = [Letter.Unknown];
      cluster.lead = Letter.Stray;
      cluster.isSolid = !judge.mutesMarks;
    } else cluster.lead = Letter.Weightless;
    if (cluster.parts.some((part) => part.lead !== cluster.lead)) cluster.lead = Letter.Unknown;
    cluster.isWeighed = true;
    this.summaries[cluster.id] = summarise(cluster);
    return cluster;
  }

  /** Sets `parts` and `starts`. Returns false if there are too many parts to list. */
  #divide(cluster: Cluster): boolean {
    const { text } = cluster;
    const parts: Cluster[] = [];
    const starts: number[] = [];
    let count = 0;
    for (const { offset, betweenElements } of cuts(this.judge, text)) {
      const isListed = ++count <= MOST_CUTS;
      if (!(isListed || betweenElements) || breaksContraction(this.judge, text, offset)) continue;
      if (isListed) parts.push(this.weigh(this.get(text.slice(0, offset))));
      if (betweenElements) starts.push(offset);
    }
    if (parts.length > 0) cluster.parts = parts;
    if (starts.length > 0) cluster.starts = starts;
    return count <= MOST_CUTS;
  }
}

/** A cluster in one number: its only weight, or its first letter with a shade that matches nothing. */
function summarise({ weights, parts, lead }: Cluster): number {
  if (lead <= Letter.Stray) return lead === Letter.Weightless ? lead : Letter.Unknown;
  return weights.length === 1 && parts.length === 0 ? weights[0]! : lead | NO_SHADE;
}
