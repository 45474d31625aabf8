// Tells UTF-16 and UTF-32 without a BOM from narrow text (UTF-8 and the legacy encodings) and from binary data.
// Each reading of the first bytes gets a cost, in bits of surprise, and a wide one has to be clearly the cheapest.

import { sequenceLength } from "@selvage/evidence";
import { part, viewOf } from "../bytes";
import { isStrayControl, readAsNarrow } from "./narrow-cost";
import { findUtf16 } from "./utf16-tail";
import { wideCost } from "./wide-cost";

/** How many bytes are judged. */
export const HEAD = 1024;

/** So many bytes of clean UTF-8 settle the matter. */
const CLEAN_OPENING = 64;
/** By how many bits a shorter clean opening has to be cheaper than UTF-16 to settle it, if it ends a line and if not. */
const LINE_LEAD = 18;
const FRAGMENT_LEAD = 30;
/** By how many bits a wide reading has to be cheaper. */
const WIDE_LEAD = 6;
/** A reading that costs more than this many bits a unit is not text, whatever else it may be. */
const MOST_PER_UNIT = 14;

export const WIDE_FORMS = [
  { name: "utf-16le", width: 2, littleEndian: true },
  { name: "utf-16be", width: 2, littleEndian: false },
  { name: "utf-32le", width: 4, littleEndian: true },
  { name: "utf-32be", width: 4, littleEndian: false },
] as const;

/**
 * Whether the bytes open with what can only be narrow text. Once true it stays true as bytes are added, so a stream
 * need not wait for `HEAD` bytes, and a UTF-16 tail cannot outvote the lines before it.
 */
export function opensNarrow(bytes: Uint8Array, final: boolean): boolean {
  let clean = 0;
  while (clean < bytes.length && !isStrayControl(bytes[clean]!)) {
    const length = sequenceLength(bytes, clean);
    if (length <= 0) break;
    clean += length;
    if (clean >= CLEAN_OPENING) return true;
  }
  if (final && clean === bytes.length) return true;
  for (let end = 4; end <= clean; end++) {
    if (bytes[end - 1] === 0x0a && leadsAsNarrow(bytes, end, LINE_LEAD)) return true;
  }
  const stopped = clean < bytes.length && sequenceLength(bytes, clean) !== 0;
  return stopped && leadsAsNarrow(bytes, clean, FRAGMENT_LEAD);
}

function leadsAsNarrow(bytes: Uint8Array, end: number, lead: number): boolean {
  const count = end >> 1;
  const limit = readAsNarrow(bytes, count * 2).cost + lead;
  const view = viewOf(bytes);
  return wideCost(view, count, 2, true, limit) > limit && wideCost(view, count, 2, false, limit) > limit;
}

/** The UTF-16 or UTF-32 encoding that the bytes show, if any. They are the whole input, or `HEAD` bytes of it or more. */
export function detectWide(bytes: Uint8Array): string | undefined {
  const head = part(bytes, 0, Math.min(bytes.length, HEAD));
  // Trailing NULs may pad text of any width, so they are evidence for none.
  let end = head.length;
  while (end > 0 && head[end - 1] === 0) end--;

  const narrow = readAsNarrow(head, end);
  // UTF-8 with hardly a control character is not doubted.
  if ((narrow.controls + narrow.invalid) * 32 <= end) return undefined;
  // Nearly all wide text has bytes that look like controls, and nearly no legacy text does.
  let limit = narrow.cost - WIDE_LEAD - (narrow.controls === 0 ? end / 2 : 0);

  let best: string | undefined;
  const view = viewOf(head);
  for (const { name, width, littleEndian } of WIDE_FORMS) {
    const count = Math.min(Math.ceil(end / width), Math.floor(head.length / width));
    if (count < 2) continue;
    const cutShort = head.length % width === 0 ? 0 : 24;
    const cost = cutShort + wideCost(view, count, width, littleEndian, Math.min(limit, 10 + count * MOST_PER_UNIT));
    if (cost < limit) [best, limit] = [name, cost];
  }
  return best && !opensWithNarrowLine(head) ? best : undefined;
}

/** Whether UTF-16LE was appended to a line too short to have settled the matter by itself. */
function opensWithNarrowLine(head: Uint8Array): boolean {
  const start = findUtf16(head);
  return start >= 2 && head[start - 1] === 0x0a && head[start] !== 0 && !head.subarray(0, start).some(isStrayControl);
}
