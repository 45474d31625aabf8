import type { KeyCache } from "../keys/key-cache";
import { keyOf } from "../keys/piece-reader";

/** A key, ready for a Knuth-Morris-Pratt search. */
export class Pattern {
  readonly units: number[] = [];
  /** For each number of matched units, how many still match when the first is given up. */
  private readonly fallbacks: number[] = [0, 0];

  constructor(key: string) {
    for (let i = 0; i < key.length; i++) this.units.push(key.charCodeAt(i));
    for (let i = 1; i < key.length; i++) this.fallbacks.push(this.advance(this.fallbacks[i]!, this.units[i]!));
  }

  /** How many units match after `unit`, if `matched` did before it. */
  advance(matched: number, unit: number): number {
    const { units, fallbacks } = this;
    let count = matched === units.length ? fallbacks[matched]! : matched;
    while (count > 0 && units[count] !== unit) count = fallbacks[count]!;
    return units[count] === unit ? count + 1 : 0;
  }
}

/** A needle's key in one spelling. */
export class Needle extends Pattern {
  readonly cache: KeyCache;

  constructor(cache: KeyCache, key: string) {
    super(key);
    this.cache = cache;
  }
}

/** The needle for the plain cache, and for a locale's cache only if the needle uses one of its spellings. */
export function spell(caches: readonly KeyCache[], needle: string): Needle[] {
  return caches.flatMap((cache) => {
    const key = keyOf(cache, needle);
    const { spelling } = cache;
    return spelling.length === 0 || spelling.some(([, written]) => key.includes(written)) ? new Needle(cache, key) : [];
  });
}
