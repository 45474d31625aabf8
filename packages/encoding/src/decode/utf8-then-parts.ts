import { lengthOfWholeCharacters, part, skipValid, startOfLine } from "@selvage/bytes";
import { HeldBytes } from "../base/held-bytes";
import type { Next } from "../base/next";
import { readUtf8 } from "../codecs/utf8";
import { Utf8Finder } from "../detect/utf8/finder";
import { type Kind, scriptOf } from "../detect/utf8/word-cost";
import { WINDOW } from "../detect/window";
import { PartsReading } from "./in-parts";
import type { Pass } from "./pass";
import type { Setup } from "./setup";

/** How many bytes of a line wait for its end, since they may be legacy text that is valid by chance. */
const LINE_HELD = 256;

/** Reads UTF-8 up to the first line that has a bad byte, and from there on in parts. */
export class Utf8ThenParts implements Pass {
  readonly #held: HeldBytes;
  #script: Kind | undefined;
  /** Where the first bad byte is among the held ones. */
  #bad: number | undefined;
  #parts: Pass | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly start: number,
  ) {
    this.#held = new HeldBytes(start);
  }

  take(chunk: Uint8Array, next: Next): string {
    if (this.#parts) return this.#parts.take(chunk, next);
    const fallback = this.setup.fallback!;
    const bytes = this.#held.with(chunk);
    const valid = this.#bad ?? skipValid(bytes, 0);
    const hasBad = valid < (next === "end" ? bytes.length : lengthOfWholeCharacters(bytes));
    const end = hasBad || next === "more" ? startOfHeldLine(bytes, valid) : valid;
    const { text } = readUtf8(part(bytes, 0, end), true);
    this.#script = scriptOf(text.slice(-LINE_HELD)) ?? this.#script;

    // A function gets a window of the legacy text to guess from.
    if (!hasBad || (next === "more" && fallback.name === undefined && bytes.length < valid + WINDOW)) {
      this.#bad = hasBad ? valid - end : undefined;
      this.#held.hold(bytes, end);
      return text;
    }
    const rest = part(bytes, end);
    const offset = this.#held.offset + end;
    const legacy = fallback.choose(rest, valid - end);
    const finder = new Utf8Finder(legacy.read, offset, true);
    finder.startAfterUtf8(this.start, this.#script);
    this.#parts = new PartsReading(this.setup, legacy, offset, finder);
    return text + this.#parts.take(rest, next);
  }
}

function startOfHeldLine(bytes: Uint8Array, offset: number): number {
  const start = startOfLine(bytes, offset, Math.max(0, offset - LINE_HELD));
  return lengthOfWholeCharacters(part(bytes, 0, start));
}
