import { part } from "@selvage/bytes";
import { HeldBytes } from "../base/held-bytes";
import type { Next } from "../base/next";
import type { Reading } from "../codecs/reading";
import { readUtf8 } from "../codecs/utf8";
import type { Utf8Finder } from "../detect/utf8/finder";
import { textOf } from "../detect/utf8/run";
import type { Legacy } from "../detect/verdict";
import { CHECK_FALLBACK } from "./advice";
import { openReading, type Pass } from "./pass";
import type { Setup } from "./setup";

/** Reads the parts that the finder names as UTF-8, and all between them in the fallback. */
export class PartsReading implements Pass {
  readonly #held: HeldBytes;
  readonly #legacy: Reading;

  constructor(
    setup: Setup,
    { name, isMixable }: Legacy,
    offset: number,
    private readonly finder: Utf8Finder,
  ) {
    this.#held = new HeldBytes(offset);
    // If the fallback cannot stand beside UTF-8, then the first legacy byte is an error.
    this.#legacy = openReading(setup, isMixable ? name : "utf-8", offset, CHECK_FALLBACK);
  }

  take(chunk: Uint8Array, next: Next): string {
    const bytes = this.#held.with(chunk);
    const base = this.#held.offset;
    let text = "";
    let done = 0;
    for (const { start, end, isCut } of this.finder.find(chunk, next)) {
      text += this.#legacy.take(part(bytes, done, start - base), "more") + this.#legacy.skipTo(end);
      done = end - base;
      text += isCut ? "\ufffd" : readPart(part(bytes, start - base, done));
    }
    const settled = this.finder.settled - base;
    text += this.#legacy.take(part(bytes, done, settled), next);
    this.#held.hold(bytes, settled);
    return text;
  }
}

/** A part is valid UTF-8, except that it may have surrogate pairs in CESU-8. */
function readPart(bytes: Uint8Array): string {
  const { text, used, invalid } = readUtf8(bytes, true);
  return invalid ? readUtf8(part(bytes, 0, used), true).text + textOf(bytes, used, bytes.length) : text;
}
