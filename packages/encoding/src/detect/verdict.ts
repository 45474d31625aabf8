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

/** All that detection tells decoding. */
export interface Verdict {
  readonly sniffed: Sniffed;
  /** Whether the input is already known to have both UTF-8 and legacy text. */
  readonly isMixed: boolean;
}

export function unmarked(encoding: string, source: Sniffed["source"]): Sniffed {
  return { encoding, bomLength: 0, source };
}
