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
  /** The whole weight that all of them have at the last step, or `Unknown` if their minor weights differ. */
  weight: number = Primary.Unknown;
  private children: Map<number, Branch> | undefined = undefined;

  constructor(depth: number) {
    this.depth = depth;
  }

  add(candidate: Candidate): void {
    const weight = candidate.needle.weights[this.depth - 1] ?? Primary.Unknown;
    this.weight = this.all.length === 0 || weight === this.weight ? weight : Primary.Unknown;
    this.all.push(candidate);
    if (!isWeight(this.#nextPrimary(candidate))) this.ended.push(candidate);
  }

  child(primary: number): Branch | undefined {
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
