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

/** The needle in each spelling that it has a key in. */
export function spell(caches: readonly KeyCache[], needle: string): Needle[] {
  return keysOf(caches, needle).flatMap((key, i) => (key === "" ? [] : new Needle(caches[i]!, key)));
}

/** The needle's key in each cache. It is empty in a locale's cache if the needle uses none of its spellings. */
export function keysOf(caches: readonly KeyCache[], needle: string): string[] {
  return caches.map((cache) => {
    const key = keyOf(cache, needle);
    return cache.spelling.length === 0 || cache.spelling.some(([, written]) => key.includes(written)) ? key : "";
  });
}
