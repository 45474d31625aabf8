import type { Watch } from "../watch";
import { Utf8Finder } from "./finder";
import type { ReadLegacy } from "./run";

/** Notices UTF-8 in legacy text that is being read. */
export class Utf8Watch implements Watch {
  readonly seeks = "UTF-8";
  readonly #finder: Utf8Finder;
  #length = 0;

  constructor(readLegacy: ReadLegacy) {
    this.#finder = new Utf8Finder(readLegacy, 0, false);
  }

  take(bytes: Uint8Array, final: boolean): number | undefined {
    const [first] = this.#finder.find(bytes, final ? "end" : "more");
    if (first) return first.start - this.#length;
    this.#length += bytes.length;
    return undefined;
  }
}
