import { Pattern } from "@selvage/matching";
import { unitsOf } from "@selvage/strings";
import type { KeyCache } from "../keys/key-cache";
import { keyOf } from "../keys/piece-reader";
import { Prefilter } from "./prefilter";

/** A needle's key in one spelling. */
export class Needle extends Pattern {
  readonly cache: KeyCache;
  readonly prefilter: Prefilter;

  constructor(cache: KeyCache, key: string) {
    super(unitsOf(key));
    this.cache = cache;
    this.prefilter = new Prefilter(cache, key);
  }
}

export function spell(caches: readonly KeyCache[], needle: string): Needle[] {
  return keysOf(caches, needle).map(({ cache, key }) => new Needle(cache, key));
}

/** The needle's key for the plain cache, and for a locale's cache only if the needle uses one of its spellings. */
export function keysOf(caches: readonly KeyCache[], needle: string): { cache: KeyCache; key: string }[] {
  return caches
    .map((cache) => ({ cache, key: keyOf(cache, needle) }))
    .filter(
      ({ cache: { spelling }, key }) => spelling.length === 0 || spelling.some(([, written]) => key.includes(written)),
    );
}
