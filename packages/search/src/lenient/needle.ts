import { Pattern } from "@selvage/matching";
import { unitsOf } from "@selvage/strings";
import type { KeyCache } from "../keys/key-cache";
import { keyOf } from "../keys/piece-reader";

/** A needle's key in one spelling. */
export class Needle extends Pattern {
  readonly cache: KeyCache;

  constructor(cache: KeyCache, key: string) {
    super(unitsOf(key));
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
