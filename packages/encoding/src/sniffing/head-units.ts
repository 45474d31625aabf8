import { findBom } from "../bom";
import { part, viewOf } from "../bytes";
import { detectWide, opensNarrow, WIDE_FORMS } from "./wide";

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
  const encoding = bom?.encoding ?? (opensNarrow(head, true) ? undefined : detectWide(head));
  const { width = 1, littleEndian = false } = WIDE_FORMS.find(({ name }) => name === encoding) ?? {};
  const view = viewOf(head);
  let text = "";
  for (let offset = bom?.length ?? 0; offset + width <= head.length; offset += width) {
    if (width === 1) text += String.fromCharCode(head[offset]!);
    else if (width === 2) text += String.fromCharCode(view.getUint16(offset, littleEndian));
    else text += String.fromCharCode(Math.min(view.getUint32(offset, littleEndian), 0xfffd));
  }
  return { text, width, hasBom: Boolean(bom) };
}
