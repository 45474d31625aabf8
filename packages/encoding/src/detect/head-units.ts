import { part, viewOf } from "@selvage/bytes";
import { findBom } from "../codecs/bom";
import { unitsToString } from "../codecs/scratch";
import { detectWide, opensNarrow, WIDE_FORMS } from "./wide/wide";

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
