import { between } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Next } from "../base/input";
import { findBom } from "../codecs/bom";
import { unitsToString } from "../codecs/scratch";
import { readUtf16 } from "../codecs/utf16";
import { readUtf32 } from "../codecs/utf32";
import { detectWide, HEAD, opensNarrow } from "./wide/wide";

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

export function withoutBom(encoding: string, source: Sniffed["source"]): Sniffed {
  return { encoding, bomLength: 0, source };
}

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

/** The start of an input, with its ASCII readable whatever its encoding is. */
export interface HeadUnits {
  /** The text of UTF-16 or UTF-32, or else one character for each byte. The BOM is left out. */
  text: string;
  /** The size of a unit, in bytes. */
  width: number;
  hasBom: boolean;
}

/** Reads up to `length` bytes as code units, without choosing among UTF-8 and the legacy encodings. */
export function headUnits(bytes: Uint8Array, length: number): HeadUnits {
  const head = between(bytes, 0, Math.min(bytes.length, length));
  const bom = findBom(head, true);
  const encoding = bom?.encoding ?? (opensNarrow(head, "end") ? undefined : detectWide(head));
  const { unitWidth: width, bigEndian } = encodingNamed(encoding ?? "utf-8");
  const body = between(head, bom?.length ?? 0);
  const read = width === 2 ? readUtf16 : readUtf32;
  const text = width === 1 ? unitsToString(new Uint16Array(body), body.length) : read(body, !bigEndian, false).text;
  return { text, width, hasBom: Boolean(bom) };
}
