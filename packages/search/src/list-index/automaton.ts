import { unitAt } from "@selvage/strings";

export const NO_KEY = -1;

/**
 * Aho-Corasick: finds many keys in one pass over a text. A state is a node of the keys' trie, and 0 is the root.
 * After each `advance`, the keys that end there are `longestKey[state]`, then `nextKey[key]` until `NO_KEY`.
 */
export class Automaton {
  readonly longestKey: number[] = [NO_KEY];
  readonly nextKey: number[];
  // For each state: the edge that leads to it, and the state of its longest suffix.
  private readonly parents: number[] = [0];
  private readonly units: number[] = [0];
  private readonly fallbacks: number[] = [0];
  /** A hash table of the edges, with open addressing. Each slot has the state that an edge leads to, or 0. */
  private readonly slots: number[];

  /** Keys may be equal. An empty key is never found. */
  constructor(keys: readonly string[]) {
    const size = keys.reduce((sum, key) => sum + key.length, 0);
    this.slots = new Array(Math.max(128, 4 << (32 - Math.clz32(size)))).fill(0);
    this.nextKey = keys.map(() => NO_KEY);

    // The trie grows a level at a time, since a state's fallback lies on a level above it.
    let growing = keys.map((_, key) => ({ key, state: 0 }));
    for (let depth = 0; growing.length > 0; depth++) {
      growing = growing.filter(({ key }) => keys[key]!.length > depth);
      for (const path of growing) path.state = this.addEdge(path.state, unitAt(keys[path.key]!, depth));
      for (const { key, state } of growing) {
        if (keys[key]!.length > depth + 1) continue;
        this.nextKey[key] = this.longestKey[state]!;
        this.longestKey[state] = key;
      }
    }
  }

  /** The state after `unit`. */
  advance(from: number, unit: number): number {
    for (let state = from; ; state = this.fallbacks[state]!) {
      const next = this.slots[this.slotOf(state, unit)]!;
      if (next !== 0 || state === 0) return next;
    }
  }

  private addEdge(parent: number, unit: number): number {
    const slot = this.slotOf(parent, unit);
    if (this.slots[slot] === 0) {
      const fallback = parent === 0 ? 0 : this.advance(this.fallbacks[parent]!, unit);
      this.slots[slot] = this.parents.length;
      this.parents.push(parent);
      this.units.push(unit);
      this.fallbacks.push(fallback);
      this.longestKey.push(this.longestKey[fallback]!);
    }
    return this.slots[slot]!;
  }

  /** The slot that has the edge, or the free one that would get it. */
  private slotOf(parent: number, unit: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = Math.imul(parent + unit, 0x9e37) + parent * 29; ; slot++) {
      const state = slots[slot & mask]!;
      if (state === 0 || (this.units[state] === unit && this.parents[state] === parent)) return slot & mask;
    }
  }
}
