import { findBom } from "../bom";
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
  /** The name, as `encodingName` spells it. */
  encoding: string;
  /** In bytes: 0 unless `source` is "bom". */
  bomLength: number;
  /** A byte order mark, the `encoding` option, the bytes themselves, or the `fallback` option. */
  source: "bom" | "given" | "content" | "fallback";
}

/**
 * Input that is UTF-8 or in a legacy encoding. It is "clearly narrow" if its first line or so shows that, and "probably
 * narrow" if it only fails to show UTF-16 or UTF-32.
 */
export type Narrow = "clearly narrow" | "probably narrow";

/**
 * What the start of an input says about its encoding, or undefined if more bytes must come. The answer depends on the
 * bytes alone, never on how they were cut into chunks.
 */
export function sniffHead(bytes: Uint8Array, final: boolean, given: string | undefined): Sniffed | Narrow | undefined {
  const bom = findBom(bytes, final, given);
  if (bom === undefined) return undefined;
  if (bom) return { encoding: bom.encoding, bomLength: bom.length, source: "bom" };
  if (given !== undefined) return unmarked(given, "given");
  if (opensNarrow(bytes, final)) return "clearly narrow";
  if (!final && bytes.length < HEAD) return undefined;
  const wide = detectWide(bytes);
  return wide === undefined ? "probably narrow" : unmarked(wide, "content");
}

export function unmarked(encoding: string, source: Sniffed["source"]): Sniffed {
  return { encoding, bomLength: 0, source };
}
