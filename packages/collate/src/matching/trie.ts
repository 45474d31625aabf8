import { isWeight, Primary, primaryOf } from "../weights/weight";
import type { Needle } from "./needle";

export interface Candidate {
  readonly which: number;
  readonly needle: Needle;
}

/** A node of a trie by primary weights, which grows as texts pass through it. */
export class Branch {
  /** The candidates that begin with the primary weights that lead here. */
  readonly all: Candidate[] = [];
  /** Those of them that have no next primary weight, or none that is known. */
  readonly ended: Candidate[] = [];
  /** How many primary weights lead here. */
  readonly depth: number;
  /** Whether the next weight of one of them is not known. */
  hasUnknown = false;
  private children: Map<number, Branch> | undefined = undefined;

  constructor(depth: number) {
    this.depth = depth;
  }

  add(candidate: Candidate): void {
    this.all.push(candidate);
    const next = this.#nextPrimary(candidate);
    if (!isWeight(next)) this.ended.push(candidate);
    if (next === Primary.Unknown) this.hasUnknown = true;
  }

  child(primary: number): Branch | undefined {
    // The way down to the end of one candidate is not kept, or the trie would grow to a node for each letter.
    if (this.all.length === 1) return this.#makeChildren().get(primary);
    this.children ??= this.#makeChildren();
    return this.children.get(primary);
  }

  #makeChildren(): Map<number, Branch> {
    const children = new Map<number, Branch>();
    for (const candidate of this.all) {
      const primary = this.#nextPrimary(candidate);
      if (!isWeight(primary)) continue;
      if (!children.has(primary)) children.set(primary, new Branch(this.depth + 1));
      children.get(primary)!.add(candidate);
    }
    return children;
  }

  #nextPrimary({ needle }: Candidate): number {
    return primaryOf(needle.weights[this.depth]!);
  }
}
