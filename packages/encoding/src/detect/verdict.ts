import type { ReadLegacy } from "./utf8/read-legacy";
import type { Search } from "./utf8/utf8-watch";

/**
 * The encoding of some bytes, and how it was known.
 *
 * @example
 * ```js
 * sniff(Uint8Array.of(0xff, 0xfe, 0x61, 0)); // => { encoding: "utf-16le", bomLength: 2, source: "bom" }
 * ```
 */
export interface Sniffed {
  /** The name, as `encodingName` spells it. */
  encoding: string;
  /** In bytes: 0 unless `source` is "bom". */
  bomLength: number;
  /** A byte order mark, the `encoding` option, the bytes themselves, or the `fallback` option. */
  source: "bom" | "given" | "content" | "fallback";
}

/** The encoding that the `fallback` option named. */
export interface Legacy {
  readonly name: string;
  /** Whether text in it can have parts in UTF-8. EBCDIC and UTF-16 cannot. */
  readonly isMixable: boolean;
  /** Reads a word, to weigh it. */
  readonly read: ReadLegacy;
}

/** All that detection tells decoding. */
export interface Verdict {
  /** The encoding to read. If the input has bytes that are bad in it, the reading reports them. */
  readonly sniffed: Sniffed;
  /** Set if the input is not all UTF-8, and there is a fallback. */
  readonly legacy?: Legacy;
  /** Set if the input is proven to have UTF-8 too. Without it, the proof may still come later in the input. */
  readonly isMixed?: true;
  /** The search for that proof, if it has found none so far. */
  readonly search?: Search;
}

export function withoutBom(encoding: string, source: Sniffed["source"]): Sniffed {
  return { encoding, bomLength: 0, source };
}
