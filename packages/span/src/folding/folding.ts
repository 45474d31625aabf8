import { codePointOf } from "@selvage/strings";

/** A case folding. Code points past the end of `targets` fold to themselves. */
export interface Folding {
  /** For each code point: 0 if it folds to itself, else its target, or `~i` if it folds to `expansions[i]`. */
  readonly targets: Int32Array;
  /** Two or three code points each, none of them astral. */
  readonly expansions: readonly string[];
}

/** A folding with the extra tables that the searches need. */
export interface UnitFolding extends Folding {
  /** For each unit, the bits that folding changes, so that {@link foldUnit} needs no branch. */
  readonly flips: Int32Array;
  /** The code points that do not fold to themselves. */
  readonly changed: readonly number[];
}

/** What a UTF-16 unit folds to. Negative if it is a surrogate, or folds to several code points. */
export function foldUnit(flips: UnitFolding["flips"], unit: number): number {
  return unit ^ flips[unit]!;
}

export function noFolding(): Folding {
  return { targets: new Int32Array(0), expansions: [] };
}

/** The number of code points that `codePoint` folds to. */
export function partCount({ targets, expansions }: Folding, codePoint: number): number {
  const target = codePoint < targets.length ? targets[codePoint]! : 0;
  return target < 0 ? expansions[~target]!.length : 1;
}

/** One of the code points that `codePoint` folds to. */
export function partAt({ targets, expansions }: Folding, codePoint: number, index: number): number {
  const target = codePoint < targets.length ? targets[codePoint]! : 0;
  return target < 0 ? expansions[~target]!.charCodeAt(index) : target || codePoint;
}

export function foldAll(folding: Folding, text: string): number[] {
  const parts: number[] = [];
  for (const char of text) {
    const codePoint = codePointOf(char);
    for (let i = 0; i < partCount(folding, codePoint); i++) parts.push(partAt(folding, codePoint, i));
  }
  return parts;
}
