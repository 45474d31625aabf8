import { part } from "@selvage/bytes";
import { HeldBytes } from "../base/held-bytes";
import type { Next } from "../base/next";
import { detectHead } from "../detect/head";
import { SectionFinder } from "../detect/sections";
import { type Sniffed, withoutBom } from "../detect/verdict";
import { FIX_UTF16 } from "./advice";
import { follow } from "./follow";
import { NarrowReading } from "./narrow-in-chunks";
import { openReading, type Pass } from "./pass";
import { canHaveSections, isUtf16, type Setup } from "./setup";

/** Holds chunks back until `detectHead` has an answer, and then hands them to the pass that fits it. */
export class ChunkReading implements Pass {
  readonly #held = new HeldBytes(0);
  #pass: Pass | undefined;
  /** The first choice of an encoding, or the pass that will make it. */
  #choice: { readonly sniffed: Sniffed | undefined } | undefined;

  constructor(private readonly setup: Setup) {}

  get sniffed(): Sniffed | undefined {
    return this.#choice?.sniffed;
  }

  take(chunk: Uint8Array, next: Next): string {
    if (this.#pass) return this.#pass.take(chunk, next);
    const { given, settings } = this.setup;
    const bytes = this.#held.with(chunk);
    const head = detectHead(bytes, next, given);
    if (head === undefined) {
      this.#held.hold(bytes, 0);
      return "";
    }
    const start = head === "narrow" || settings.keepBom ? 0 : head.bomLength;
    this.#pass = head === "narrow" ? this.#openNarrow() : this.#openKnown(head, start);
    return this.#pass.take(part(bytes, start), next);
  }

  #openNarrow(): Pass {
    const { setup } = this;
    if (setup.fallback === undefined) return this.#openKnown(withoutBom("utf-8", "content"), 0);
    const pass = new NarrowReading(setup, 0);
    this.#choice = pass;
    return setup.onInvalid === "fallback" ? inSections(setup, pass, undefined, 0) : pass;
  }

  #openKnown(sniffed: Sniffed, start: number): Pass {
    const { setup } = this;
    const { encoding } = sniffed;
    this.#choice = { sniffed };
    const pass = follow({ sniffed }, setup, start);
    if (setup.onInvalid !== "fallback" || !canHaveSections(encoding)) return pass;
    return inSections(setup, pass, isUtf16(encoding) ? encoding : undefined, start);
  }
}

/** Reads each section of UTF-16 or of narrow text with a pass of its own. `first` is for the one at `start`. */
function inSections(setup: Setup, first: Pass, utf16: string | undefined, start: number): Pass {
  const finder = new SectionFinder(utf16, start, setup.settings.keepBom === true);
  let pass: Pass | undefined = first;
  return {
    take(chunk: Uint8Array, next: Next): string {
      let text = "";
      for (const piece of finder.find(chunk, next)) {
        const { offset } = piece;
        pass ??= piece.utf16 ? openReading(setup, piece.utf16, offset, FIX_UTF16) : new NarrowReading(setup, offset);
        text += pass.take(piece.bytes, piece.next);
        if (piece.next === "end") pass = undefined;
      }
      return text;
    },
  };
}
