import { findBom } from "../bom";
import type { Readers } from "../codecs/codec";
import { hasGlyph } from "../codecs/single-byte";
import { extendsAscii, type Label } from "../labels";
import { checkDecodeOptions, type DecodeOptions } from "../options";
import { CONTEXT, refuteUtf8, sampleAround, skipAscii, WINDOW } from "./fallback";
import { detectWide, HEAD, opensNarrow } from "./wide";

/**
 * The encoding of some bytes, and how it was known.
 *
 * @example
 * ```js
 * sniff(Uint8Array.of(0xff, 0xfe, 0x61, 0)); // => { encoding: "utf-16le", bomLength: 2, source: "bom" }
 * ```
 */
export interface Sniffed {
  encoding: string;
  /** In bytes: 0 unless `source` is "bom". */
  bomLength: number;
  /** A byte order mark, the `encoding` option, the bytes themselves, or the `fallback` option. */
  source: "bom" | "given" | "content" | "fallback";
}

/** Chooses the encoding of one input. The choice depends on the bytes alone, never on how they were cut into chunks. */
export class Sniffer {
  readonly #readers: Readers;
  readonly #given: string | undefined;
  readonly #fallback: string | ((sample: Uint8Array) => Label) | undefined;
  readonly #controlGlyphs: boolean;

  result: Sniffed | undefined;
  /** How many of the bytes on offer are ASCII that reads the same whichever encoding is chosen. */
  plain = 0;

  /** Set once the input is known to be narrow: "opening" if its first line or so showed that. */
  #narrowBy: "opening" | "head" | undefined;
  /** How many of the bytes on offer are known to be ASCII. */
  #ascii = 0;

  constructor(readers: Readers, options: DecodeOptions) {
    checkDecodeOptions(options);
    const { encoding, fallback } = options;
    this.#readers = readers;
    this.#given = encoding === undefined ? encoding : readers.nameOf(encoding, "encoding");
    this.#fallback =
      fallback === undefined || typeof fallback === "function" ? fallback : readers.nameOf(fallback, "fallback");
    this.#controlGlyphs = options.controlGlyphs === true;
  }

  /** Whether the `encoding` option was set. */
  get wasTold(): boolean {
    return this.#given !== undefined;
  }

  get hasFallback(): boolean {
    return this.#fallback !== undefined;
  }

  /** Looks at the input so far, less what `drop` let go, and sets `result` if that is enough. */
  examine(bytes: Uint8Array, final: boolean): void {
    if (this.#narrowBy === undefined) this.result = this.#examineHead(bytes, final);
    if (this.#narrowBy !== undefined) this.result = this.#examineNarrow(bytes, final);
  }

  /** Lets go of leading bytes that no longer bear on the choice, and says how many. */
  drop(): number {
    const count = Math.max(0, this.plain - CONTEXT);
    this.plain -= count;
    this.#ascii -= count;
    return count;
  }

  #examineHead(bytes: Uint8Array, final: boolean): Sniffed | undefined {
    const bom = findBom(bytes, final, this.#given);
    if (bom === undefined) return undefined;
    if (bom) return { encoding: bom.encoding, bomLength: bom.length, source: "bom" };
    if (this.#given !== undefined) return unmarked(this.#given, "given");
    if (opensNarrow(bytes, final)) {
      this.#narrowBy = "opening";
    } else if (final || bytes.length >= HEAD) {
      const wide = detectWide(bytes);
      if (wide !== undefined) return unmarked(wide, "content");
      this.#narrowBy = "head";
    }
    return undefined;
  }

  #examineNarrow(bytes: Uint8Array, final: boolean): Sniffed | undefined {
    const fallback = this.#fallback;
    if (fallback === undefined) return unmarked("utf-8", "content");
    const start = skipAscii(bytes, this.#ascii);
    this.#ascii = start;
    // Until ASCII goes on past the head, the fallback could still name a wide encoding.
    if (this.#narrowBy === "opening" || this.plain > 0 || start >= HEAD) this.#extendPlain(bytes);
    if (!final && bytes.length < start + WINDOW) return undefined;

    if (refuteUtf8(bytes, start) >= 0) {
      const label = typeof fallback === "string" ? fallback : fallback(sampleAround(bytes, start));
      const name = this.#readers.nameOf(label, "the result of fallback");
      // What has been handed out as ASCII cannot turn out to be UTF-16.
      if (this.plain === 0 || extendsAscii(name)) return unmarked(name, "fallback");
    }
    return unmarked("utf-8", "content");
  }

  #extendPlain(bytes: Uint8Array): void {
    if (!this.#controlGlyphs) this.plain = this.#ascii;
    while (this.plain < this.#ascii && !hasGlyph(bytes[this.plain]!)) this.plain++;
  }
}

function unmarked(encoding: string, source: Sniffed["source"]): Sniffed {
  return { encoding, bomLength: 0, source };
}
