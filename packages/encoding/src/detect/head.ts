import { part, viewOf } from "@selvage/bytes";
import type { Next } from "../base/input";
import { findBom } from "../codecs/bom";
import { unitsToString } from "../codecs/scratch";
import { detectWide, HEAD, opensNarrow, WIDE_FORMS } from "./wide/wide";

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
  /** One character for each byte, or for each unit of UTF-16 or UTF-32. The BOM is left out. */
  text: string;
  /** The size of a unit, in bytes. */
  width: number;
  hasBom: boolean;
}

/** Reads up to `length` bytes as code units, without choosing among UTF-8 and the legacy encodings. */
export function headUnits(bytes: Uint8Array, length: number): HeadUnits {
  const head = part(bytes, 0, Math.min(bytes.length, length));
  const bom = findBom(head, true);
  const encoding = bom?.encoding ?? (opensNarrow(head, "end") ? undefined : detectWide(head));
  const { width = 1, littleEndian = false } = WIDE_FORMS.find(({ name }) => name === encoding) ?? {};
  const body = part(head, bom?.length ?? 0);
  const units = width === 1 ? new Uint16Array(body) : wideUnits(body, width, littleEndian);
  const text = unitsToString(units, units.length);
  return { text, width, hasBom: Boolean(bom) };
}

function wideUnits(bytes: Uint8Array, width: number, littleEndian: boolean): Uint16Array {
  const view = viewOf(bytes);
  return Uint16Array.from({ length: Math.floor(bytes.length / width) }, (_, i) =>
    width === 2 ? view.getUint16(i * 2, littleEndian) : Math.min(view.getUint32(i * 4, littleEndian), 0xfffd),
  );
}
