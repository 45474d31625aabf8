import { unitAt } from "@selvage/strings";
import type { Cluster } from "../clusters/cluster";
import type { Reader } from "../clusters/reader";

/** What `oneOf` found in a text, and how much of the text decided that. */
export interface Answer {
  /** The candidate, or -1. */
  readonly which: number;
  readonly length: number;
  /** The answer holds for every text that begins with the same `decidedBy` units, if a cluster ends after them. */
  readonly decidedBy: number;
  /** The last cluster of those units, and the length of the one before. None if the end of the text decided. */
  readonly last: Cluster | undefined;
  readonly lengthBefore: number;
}

/** An answer that more units than this decided is not kept. */
export const LONG_NAME = 64;

/** Stands for the end of the text, as one more unit. */
const END = 0x10000;

/** The parent of the nodes for a first unit, and that of an empty slot. */
const ROOT = -1;
const EMPTY = -2;

/** In a table this empty, nearly every node is in the first slot that is tried. */
const SLOTS_PER_NODE = 4;
const FIRST_SLOTS = SLOTS_PER_NODE * LONG_NAME;
/** The table grows to this many slots, and `SLOTS_PER_UNIT` more for each unit of the candidates, at most doubled. */
const BASE_SLOTS = 16384;
const SLOTS_PER_UNIT = 8;

/**
 * The answers of one `oneOf`, in a trie of the UTF-16 units that decided them. A parser meets the same few spellings
 * again and again, and then pays one look-up a unit in any script.
 *
 * The trie is a hash table. A node is a slot, which holds the node's parent and the unit that leads from there.
 */
export class AnswerCache {
  private readonly reader: Reader;
  private readonly maxSlots: number;
  private parents = new Int32Array(FIRST_SLOTS).fill(EMPTY);
  private units = new Int32Array(FIRST_SLOTS);
  private answers = noAnswers(FIRST_SLOTS);
  private size = 0;

  constructor(reader: Reader, candidateUnits: number) {
    this.reader = reader;
    this.maxSlots = BASE_SLOTS + SLOTS_PER_UNIT * candidateUnits;
  }

  get(text: string, start: number, end: number): Answer | undefined {
    const { parents, answers } = this;
    for (let at = start, node = ROOT; ; ) {
      node = this.#slotOf(node, at < end ? unitAt(text, at) : END);
      if (parents[node] === EMPTY) return undefined;
      at++;
      const answer = answers[node];
      if (answer !== undefined && this.#holds(answer, text, at, end)) return answer;
    }
  }

  /** An answer that the end of the text decided counts that as a unit. A full table is emptied, and may grow. */
  set(text: string, start: number, end: number, answer: Answer): void {
    if (answer.decidedBy > LONG_NAME) return;
    const slots = this.parents.length;
    if (SLOTS_PER_NODE * (this.size + answer.decidedBy) > slots) this.#empty(slots < this.maxSlots ? 2 * slots : slots);
    let node = ROOT;
    for (let at = start; at < start + answer.decidedBy; at++) {
      const parent = node;
      const unit = at < end ? unitAt(text, at) : END;
      node = this.#slotOf(parent, unit);
      if (this.parents[node] === EMPTY) this.size++;
      this.parents[node] = parent;
      this.units[node] = unit;
    }
    this.answers[node] = answer;
  }

  /** The slot that has this child, or the empty one where it belongs. */
  #slotOf(parent: number, unit: number): number {
    const { parents, units } = this;
    const mask = parents.length - 1;
    let slot = (Math.imul(parent, 0x9e3779b1) + 37 * unit) & mask;
    while ((parents[slot] !== parent || units[slot] !== unit) && parents[slot] !== EMPTY) slot = (slot + 1) & mask;
    return slot;
  }

  /** Whether a cluster ends at `at`, after the units that decided the answer. */
  #holds({ last, lengthBefore }: Answer, text: string, at: number, end: number): boolean {
    if (last === undefined || this.reader.endsAt(last, text, at, end)) return true;
    // What follows may join the last cluster to the one before, as "h" does with Breton "c" and "'".
    let from = at - last.length - lengthBefore;
    while (from < at) from += this.reader.read(text, from, end).length;
    return from === at;
  }

  #empty(slots: number): void {
    this.parents = new Int32Array(slots).fill(EMPTY);
    this.units = new Int32Array(slots);
    this.answers = noAnswers(slots);
    this.size = 0;
  }
}

function noAnswers(slots: number): (Answer | undefined)[] {
  return new Array(slots).fill(undefined);
}
