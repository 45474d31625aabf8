import type { Next } from "../base/next";
import { findBom } from "../codecs/bom";
import { type Sniffed, withoutBom } from "./verdict";
import { detectWide, HEAD, opensNarrow } from "./wide/wide";

/**
 * What the start of an input says: its encoding, or "narrow" if that is UTF-8 or a legacy one. Undefined if more bytes
 * must come. The answer depends on the bytes alone, never on how they were cut into chunks.
 */
export function detectHead(bytes: Uint8Array, next: Next, given: string | undefined): Sniffed | "narrow" | undefined {
  const bom = findBom(bytes, next === "end", given);
  if (bom === undefined) return undefined;
  if (bom) return { encoding: bom.encoding, bomLength: bom.length, source: "bom" };
  if (given !== undefined) return withoutBom(given, "given");
  if (opensNarrow(bytes, next)) return "narrow";
  if (next === "more" && bytes.length < HEAD) return undefined;
  // A pause may come in the middle of a unit.
  const wide = detectWide(next === "pause" ? bytes.subarray(0, bytes.length & ~1) : bytes);
  return wide === undefined ? "narrow" : withoutBom(wide, "content");
}
