import type { Watch } from "../watch";
import { Utf8Finder } from "./finder";
import type { ReadLegacy } from "./read-legacy";

/** A finder that has been through the first `length` bytes of an input, and found nothing. */
export interface Search {
  readonly finder: Utf8Finder;
  readonly length: number;
}

/** Notices UTF-8 in legacy text that is being read. */
export class Utf8Watch implements Watch {
  readonly seeks = "UTF-8";
  #finder: Utf8Finder | undefined;
  #length = 0;

  /** It goes on from the `earlier` search, if its first bytes cover that. Most inputs are then searched only once. */
  constructor(
    private readonly readLegacy: ReadLegacy,
    private readonly earlier?: Search,
  ) {}

  take(bytes: Uint8Array, final: boolean): number | undefined {
    const { earlier, readLegacy } = this;
    this.#finder ??=
      earlier && earlier.length <= bytes.length ? earlier.finder.rewind() : new Utf8Finder(readLegacy, 0, false);
    const [first] = this.#finder.find(bytes, final ? "end" : "more");
    if (first) return first.start - this.#length;
    this.#length += bytes.length;
    return undefined;
  }
}
