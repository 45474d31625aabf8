import { findJapaneseEscape, lengthOfWholeCharacters, part, skipAscii } from "@selvage/bytes";
import { HeldBytes } from "../base/held-bytes";
import type { Next } from "../base/next";
import { hasGlyph } from "../codecs/control-glyphs";
import { ISO_2022_JP, readsAsciiAsIs } from "../detect/escapes";
import { detectNarrow } from "../detect/narrow";
import { CONTEXT } from "../detect/sample/sampler";
import { type Sniffed, type Verdict, withoutBom } from "../detect/verdict";
import { Utf16TailWatch } from "../detect/wide/utf16-tail";
import { WINDOW } from "../detect/window";
import { FALLBACK_MISFITS, READ_PARTS } from "./advice";
import { follow } from "./follow";
import { openReading, type Pass } from "./pass";
import type { Setup } from "./setup";

/** How much ASCII before the first byte in doubt is read again after the verdict, since it belongs to the same word. */
const OVERLAP = 2;

/**
 * Reads a stream that is UTF-8 or in the fallback. ASCII comes out at once. From the first byte in doubt, it holds a
 * window of bytes for `detectNarrow`.
 */
export class NarrowReading implements Pass {
  sniffed: Sniffed | undefined;
  readonly #held: HeldBytes;
  readonly #utf16Watch = new Utf16TailWatch();
  readonly #ascii: Pass;
  /** How many of the held bytes are not in doubt, and how many have come out. They stay as context for the verdict. */
  #plain = 0;
  #done = 0;
  /** How far the whole input is known to be ASCII. */
  #asciiEnd = 0;
  #hasGivenText = false;
  #chosen: Pass | undefined;

  constructor(
    private readonly setup: Setup,
    offset: number,
  ) {
    this.#held = new HeldBytes(offset);
    const watches = setup.onInvalid === "throw" ? [this.#utf16Watch] : [];
    this.#ascii = openReading(setup, "utf-8", offset, READ_PARTS, watches);
  }

  take(chunk: Uint8Array, next: Next): string {
    if (this.#chosen) return this.#chosen.take(chunk, next);
    const bytes = this.#held.with(chunk);
    const verdict = this.#detect(bytes, next);
    if (verdict) return this.#follow(verdict, bytes, next);

    const start = this.#done;
    this.#done = this.#certainEnd(bytes, next);
    const text = this.#ascii.take(part(bytes, start, this.#done), "more");
    this.#hasGivenText ||= text !== "";
    const dropped = Math.max(0, this.#done - CONTEXT);
    this.#held.hold(bytes, dropped);
    this.#plain -= dropped;
    this.#done -= dropped;
    return text;
  }

  /** The verdict, if there are enough bytes for one. */
  #detect(bytes: Uint8Array, next: Next): Verdict | undefined {
    const { onInvalid } = this.setup;
    const fallback = this.setup.fallback!;
    for (;;) {
      const ascii = skipAscii(bytes, Math.max(this.#plain, this.#asciiEnd - this.#held.offset));
      this.#asciiEnd = this.#held.offset + ascii;
      const seeksEscapes = fallback.mayBe(ISO_2022_JP);
      const doubt = seeksEscapes ? findJapaneseEscape(bytes, this.#plain, ascii, next !== "more") : ascii;
      this.#plain = doubt;
      if (next === "end") return detectNarrow(bytes, next, fallback, onInvalid);
      const hasEnough = next === "more" ? bytes.length >= doubt + WINDOW : doubt < lengthOfWholeCharacters(bytes);
      if (!hasEnough) return undefined;

      const end = Math.min(bytes.length, doubt + WINDOW);
      if (ascii < end) return detectNarrow(bytes, next, fallback, onInvalid);
      // An escape that the fallback does not take for Japanese leaves the question open.
      const verdict = detectNarrow(part(bytes, 0, end), next, fallback, onInvalid);
      if (verdict.sniffed.source === "fallback") return verdict;
    }
  }

  /** How many of the held bytes read the same, whatever the verdict will be. */
  #certainEnd(bytes: Uint8Array, next: Next): number {
    const { fallback, settings } = this.setup;
    const mayWait = next === "more" && this.#plain - this.#done < WINDOW;
    // An encoding such as EBCDIC reads ASCII as other characters.
    if (mayWait && !this.#hasGivenText && !readsAsciiAsIs(fallback!.name ?? "utf-8")) return 0;
    if (!mayWait || !settings.controlGlyphs) return this.#plain;
    let end = this.#done;
    while (end < this.#plain && !hasGlyph(bytes[end]!)) end++;
    return end;
  }

  #follow(verdict: Verdict, bytes: Uint8Array, next: Next): string {
    const { setup } = this;
    const { offset } = this.#held;
    const done = this.#done;
    if (this.#hasGivenText && !readsAsciiAsIs(verdict.sniffed.encoding)) {
      this.sniffed = withoutBom("utf-8", "content");
      this.#chosen = openReading(setup, "utf-8", offset + done, FALLBACK_MISFITS);
      return this.#chosen.take(part(bytes, done), next);
    }
    this.sniffed = verdict.sniffed;
    const again = Math.min(done, OVERLAP);
    this.#utf16Watch.forget(again);
    this.#chosen = follow(verdict, setup, offset + done - again, this.#utf16Watch);
    return this.#chosen.take(part(bytes, done - again), next).slice(again);
  }
}
