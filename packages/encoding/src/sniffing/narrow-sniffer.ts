import { encodingNamed } from "@selvage/encodings";
import { CONTEXT, Judge } from "@selvage/evidence";
import { CHECK_FALLBACK, FALLBACK_MISFITS, READ_PARTS } from "../advice";
import { hasGlyph } from "../codecs/single-byte";
import type { Setup } from "../setup";
import { findJapaneseEscape } from "./escapes";
import { type Fallback, WINDOW } from "./fallback";
import { type Narrow, type Sniffed, unmarked } from "./head";
import { examineNarrow } from "./narrow";
import { skipAscii } from "./scan";
import { HEAD } from "./wide";

const ISO_2022_JP = "iso-2022-jp";

/** How to read narrow input. */
export interface Choice {
  sniffed: Sniffed;
  advice: string;
  /** Set if the input has to be judged line by line. */
  judge?: Judge | undefined;
}

/** Follows narrow input that has a fallback, until there is enough of it to choose its encoding. */
export class NarrowSniffer {
  /** How many of the bytes on offer are ASCII that reads the same whichever encoding is chosen. */
  plain = 0;
  readonly #setup: Setup;
  readonly #fallback: Fallback;
  /** How much ASCII has to come before any is called plain. Until then, the fallback could read it differently. */
  #leastPlain: number;
  /** How many of the bytes on offer are known to be ASCII, and to have no escape of ISO-2022-JP either. */
  #ascii = 0;
  #unescaped = 0;
  #seeksEscapes: boolean;

  constructor(setup: Setup, narrow: Narrow) {
    this.#setup = setup;
    this.#fallback = setup.fallback!;
    const { name } = this.#fallback;
    this.#seeksEscapes = name === undefined || name === ISO_2022_JP;
    this.#leastPlain = narrow === "clearly narrow" ? 0 : HEAD;
    if (!this.#seeksEscapes && changesAscii(name!)) this.#leastPlain = WINDOW;
  }

  /** Looks at the input so far, less what `drop` let go. Returns undefined if more bytes must come. */
  examine(bytes: Uint8Array, final: boolean): Choice | undefined {
    const ascii = skipAscii(bytes, this.#ascii);
    // ISO-2022-JP has no byte beyond ASCII.
    if (this.#fallback.whole && ascii < bytes.length) this.#seeksEscapes = false;
    const start = this.#seeksEscapes ? findJapaneseEscape(bytes, this.#unescaped, ascii, final) : ascii;
    this.#ascii = ascii;
    this.#unescaped = start;
    this.#extendPlain(bytes, start);
    if (!final && bytes.length < start + WINDOW) return undefined;
    if (start === ascii) return this.#choose(bytes, start);

    const isAscii = ascii >= Math.min(bytes.length, start + WINDOW);
    if (isAscii && this.#fallback.nameFor(bytes, start) === ISO_2022_JP) return fromFallback(ISO_2022_JP);
    this.#seeksEscapes = false;
    return this.examine(bytes, final);
  }

  /** Lets go of leading bytes that no longer bear on the choice, and says how many. */
  drop(): number {
    const count = Math.max(0, this.plain - CONTEXT);
    this.plain -= count;
    this.#ascii -= count;
    this.#unescaped -= count;
    return count;
  }

  #extendPlain(bytes: Uint8Array, end: number): void {
    if (end < this.#leastPlain) return;
    this.#leastPlain = 0;
    if (!this.#setup.settings.controlGlyphs) this.plain = end;
    while (this.plain < end && !hasGlyph(bytes[this.plain]!)) this.plain++;
  }

  #choose(bytes: Uint8Array, start: number): Choice {
    const { onInvalid } = this.#setup;
    const readsParts = onInvalid === "fallback";
    const utf8 = { sniffed: unmarked("utf-8", "content"), advice: READ_PARTS };
    const finding = examineNarrow(bytes, start, this.#fallback, onInvalid);
    if (finding === undefined) return readsParts ? { ...utf8, judge: new Judge() } : utf8;

    const { kind, judge, isMostlyUtf8 } = finding;
    if (kind !== "legacy" && readsParts) return { ...utf8, judge };
    // Asked to replace bad bytes, we keep legacy text that outweighs the UTF-8.
    if (kind !== "legacy" && (onInvalid === "throw" || isMostlyUtf8 || !judge.legacy)) return utf8;

    const name = this.#fallback.name!;
    if (judge.legacy) return { ...fromFallback(name), judge };
    if (changesAscii(name) && name !== ISO_2022_JP && this.#fallback.whole) this.plain = 0;
    // What has been handed out as ASCII cannot turn out to be UTF-16.
    return this.plain === 0 || name === "utf-8" ? fromFallback(name) : { ...utf8, advice: FALLBACK_MISFITS };
  }
}

function fromFallback(name: string): Choice {
  return { sniffed: unmarked(name, "fallback"), advice: CHECK_FALLBACK };
}

/** Whether the encoding has units of one byte, and reads some ASCII bytes as other characters, as EBCDIC does. */
function changesAscii(name: string): boolean {
  const { unitWidth, asciiCompatible } = encodingNamed(name);
  return unitWidth === 1 && !asciiCompatible;
}
