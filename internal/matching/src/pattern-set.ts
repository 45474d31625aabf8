/** A node of the trie: the start of at least one pattern. */
export interface State {
  readonly next: Map<number, State>;
  /** The index of the pattern that ends here, or -1. */
  which: number;
  /** The longest shorter end of this state's units that is also a state. Null only at the start. */
  fallback: State | null;
  /** The longest end of this state's units that is a pattern, which may be all of them. */
  match: State | null;
}

/**
 * Many patterns, ready for an Aho-Corasick search, which reads the text once however many there are. The patterns that
 * end at a state are `for (let end = state.match; end; end = end.fallback!.match) end.which`, the longest first.
 */
export class PatternSet {
  readonly start: State = newState();

  /** The patterns must all differ, and none may be empty. */
  constructor(patterns: readonly (readonly number[])[]) {
    patterns.forEach((units, which) => {
      let state = this.start;
      for (const unit of units) {
        if (!state.next.has(unit)) state.next.set(unit, newState());
        state = state.next.get(unit)!;
      }
      state.which = which;
    });

    // Shorter states come first, since each fallback is shorter than its state.
    const queue = [this.start];
    for (const parent of queue) {
      for (const [unit, state] of parent.next) {
        state.fallback = parent.fallback ? this.advance(parent.fallback, unit) : parent;
        state.match = state.which >= 0 ? state : state.fallback.match;
        queue.push(state);
      }
    }
  }

  /** The state after `unit`. */
  advance(state: State, unit: number): State {
    for (let from: State | null = state; from; from = from.fallback) {
      const next = from.next.get(unit);
      if (next) return next;
    }
    return this.start;
  }
}

function newState(): State {
  return { next: new Map(), which: -1, fallback: null, match: null };
}
