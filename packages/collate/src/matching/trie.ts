import { Letter, letterOf } from "../weights/weight-table";
import type { Needle } from "./needle";

export interface Candidate {
  readonly which: number;
  readonly needle: Needle;
}

/** A node of a trie by letters, which grows as texts pass through it. */
export class Branch {
  /** The candidates that begin with the letters that lead here. */
  readonly all: Candidate[] = [];
  /** Those of them that have no next letter, or none that is known. */
  readonly ended: Candidate[] = [];
  /** How many letters lead here. */
  readonly depth: number;
  /** The weight that all of them have for the last of those letters, or `Unknown` if their shades differ. */
  weight: number = Letter.Unknown;
  private children: Map<number, Branch> | undefined = undefined;

  constructor(depth: number) {
    this.depth = depth;
  }

  add(candidate: Candidate): void {
    const weight = candidate.needle.weights[this.depth - 1] ?? Letter.Unknown;
    this.weight = this.all.length === 0 || weight === this.weight ? weight : Letter.Unknown;
    this.all.push(candidate);
    if (this.#nextLetter(candidate) <= Letter.End) this.ended.push(candidate);
  }

  child(letter: number): Branch | undefined {
    this.children ??= this.#divide();
    return this.children.get(letter);
  }

  #divide(): Map<number, Branch> {
    const children = new Map<number, Branch>();
    for (const candidate of this.all) {
      const letter = this.#nextLetter(candidate);
      if (letter <= Letter.End) continue;
      if (!children.has(letter)) children.set(letter, new Branch(this.depth + 1));
      children.get(letter)!.add(candidate);
    }
    return children;
  }

  #nextLetter({ needle }: Candidate): number {
    return letterOf(needle.weights[this.depth]!);
  }
}
