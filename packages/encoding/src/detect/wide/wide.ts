// Tells UTF-16 and UTF-32 without a BOM from narrow text (UTF-8 and the legacy encodings) and from binary data.
// Each reading of the first bytes gets a cost, in bits of surprise, and a wide one has to be clearly the cheapest.

import { between, lengthOfWholeCharacters, sequenceLength, viewOf } from "@selvage/bytes";
import type { Next } from "../../base/input";
import { isStrayControl, readAsNarrow } from "./narrow-cost";
import { findUtf16Text } from "./utf16-tail";
import { wideCost } from "./wide-cost";

/** How many bytes are judged. */
export const HEAD = 1024;

// `pnpm --filter @selvage/encoding run measure` shows the effect of changing one of these.
/** So many bytes of clean UTF-8 settle the matter. */
const CLEAN_OPENING_BYTES = 64;
/** By how much a shorter clean opening has to be cheaper than UTF-16 to settle it, if it ends a line and if not. */
const LINE_LEAD_BITS = 18;
const FRAGMENT_LEAD_BITS = 30;
/** UTF-8 is not doubted if it has so many bytes for each control character or bad byte. */
const BYTES_PER_FAULT = 32;
/** By how much a wide reading has to be cheaper. */
const WIDE_LEAD_BITS = 6;
/** And by how much more if no byte is a control. Nearly all wide text has such bytes, and nearly no legacy text does. */
const NO_CONTROLS_BITS_PER_BYTE = 0.5;
/** What it costs to end in the middle of a unit. */
const CUT_SHORT_BITS = 24;
/** A reading that costs more than this for each unit, and once for its script, is not text. */
const MOST_BITS_PER_UNIT = 14;
const FIRST_SCRIPT_BITS = 10;
/** Opening lines of fewer bytes are not judged apart from the rest. */
const LEAST_OPENING_BYTES = 8;

const LF = 0x0a;
const FORM_FEED = 0x0c;
const CR = 0x0d;
const CTRL_Z = 0x1a;

const WIDE_FORMS = [
  { name: "utf-16le", width: 2, littleEndian: true },
  { name: "utf-16be", width: 2, littleEndian: false },
  { name: "utf-32le", width: 4, littleEndian: true },
  { name: "utf-32be", width: 4, littleEndian: false },
] as const;

/**
 * Whether the bytes open with what can only be narrow text. Once true it stays true as bytes are added, so a stream
 * need not wait for `HEAD` bytes, and a UTF-16 tail cannot outvote the lines before it.
 */
export function opensNarrow(bytes: Uint8Array, next: Next): boolean {
  let clean = 0;
  while (clean < bytes.length && isInPlainText(bytes, clean, next)) {
    const length = sequenceLength(bytes, clean);
    if (length <= 0) break;
    clean += length;
    if (clean >= CLEAN_OPENING_BYTES) return true;
  }
  if (next !== "more" && clean === (next === "end" ? bytes.length : lengthOfWholeCharacters(bytes))) return true;
  for (let end = 4; end <= clean; end++) {
    if (bytes[end - 1] === LF && leadsAsNarrow(bytes, end, LINE_LEAD_BITS)) return true;
  }
  const stopped = clean < bytes.length && sequenceLength(bytes, clean) !== 0;
  return stopped && leadsAsNarrow(bytes, clean, FRAGMENT_LEAD_BITS);
}

/** Whether the bytes show narrow text strongly enough to overrule a label of UTF-16. "漢字" in that is ASCII too. */
export function isPlainlyNarrow(bytes: Uint8Array): boolean {
  if (opensNarrow(bytes, "more")) return true;
  return opensNarrow(bytes, "end") && leadsAsNarrow(bytes, bytes.length, LINE_LEAD_BITS);
}

/**
 * Old text files have form feeds between their pages, and Ctrl-Z at their end, which may be where two were joined.
 * Telugu in UTF-16 has the byte of a form feed too, but with every letter, and "会" has that of Ctrl-Z beside a letter.
 */
function isInPlainText(bytes: Uint8Array, offset: number, next: Next): boolean {
  const byte = bytes[offset]!;
  if (byte === FORM_FEED) return bytes[offset - 2] !== byte || bytes[offset - 1]! < 0x20;
  if (byte !== CTRL_Z) return !isStrayControl(byte);
  const after = bytes[offset + 1];
  if (after === undefined) return next === "end";
  return after === CTRL_Z || (isNoLetter(bytes[offset - 1] ?? 0) && (isNoLetter(after) || after === CR));
}

function isNoLetter(byte: number): boolean {
  return byte === LF || byte === CTRL_Z || (byte >= 0x20 && byte < 0x40);
}

function leadsAsNarrow(bytes: Uint8Array, end: number, lead: number): boolean {
  const count = end >> 1;
  const limit = readAsNarrow(bytes, count * 2).cost + lead;
  const view = viewOf(bytes);
  return wideCost(view, count, 2, true, limit) > limit && wideCost(view, count, 2, false, limit) > limit;
}

/** The UTF-16 or UTF-32 encoding that the bytes show, if any. They are the whole input, or `HEAD` bytes of it or more. */
export function detectWide(bytes: Uint8Array): string | undefined {
  const head = between(bytes, 0, Math.min(bytes.length, HEAD));
  return isListOfNames(head) ? undefined : (cheapestWide(head) ?? wideOpening(head));
}

/**
 * Whether it is ASCII with NULs between names, as `find -print0` writes. Names of one letter look like UTF-16, but in
 * that a NUL stands beside each space and line end, and three letters in a row are rare.
 */
function isListOfNames(head: Uint8Array): boolean {
  if (!head.every((byte) => byte === 0 || (byte >= 0x20 && byte < 0x7f))) return false;
  const text = String.fromCharCode(...head);
  return /[\w./-]{3}/.test(text) && !/\0 | \0/.test(text);
}

/** The encoding of opening lines in UTF-16, when the narrow text that was appended to them outweighs them. */
function wideOpening(head: Uint8Array): string | undefined {
  const end = (head.lastIndexOf(0) | 1) + 1;
  if (end < LEAST_OPENING_BYTES || end >= head.length) return undefined;
  const name = head[end - 2] === LF ? "utf-16le" : head[end - 1] === LF ? "utf-16be" : undefined;
  return name && cheapestWide(between(head, 0, end)) === name ? name : undefined;
}

function cheapestWide(head: Uint8Array): string | undefined {
  // Trailing NULs may pad text of any width, so they are evidence for none.
  let end = head.length;
  while (end > 0 && head[end - 1] === 0) end--;

  const narrow = readAsNarrow(head, end);
  if ((narrow.controls + narrow.invalid) * BYTES_PER_FAULT <= end) return undefined;
  let limit = narrow.cost - WIDE_LEAD_BITS - (narrow.controls === 0 ? end * NO_CONTROLS_BITS_PER_BYTE : 0);

  let best: string | undefined;
  const view = viewOf(head);
  for (const { name, width, littleEndian } of WIDE_FORMS) {
    const count = Math.min(Math.ceil(end / width), Math.floor(head.length / width));
    if (count < 2) continue;
    const cutShort = head.length % width === 0 ? 0 : CUT_SHORT_BITS;
    const cost =
      cutShort +
      wideCost(view, count, width, littleEndian, Math.min(limit, FIRST_SCRIPT_BITS + count * MOST_BITS_PER_UNIT));
    if (cost < limit) [best, limit] = [name, cost];
  }
  return best && !opensWithNarrowLine(head) ? best : undefined;
}

/** Whether UTF-16LE was appended to a line too short to have settled the matter by itself. */
function opensWithNarrowLine(head: Uint8Array): boolean {
  const start = findUtf16Text(head, 0)?.start ?? 0;
  if (start < 2 || head[start - 1] !== LF || head[start] === 0 || head.subarray(0, start).some(isStrayControl))
    return false;
  // Each Gujarati letter in UTF-16LE ends with the byte of a line feed.
  return start % 2 === 1 || leadsAsNarrow(head, start, 0);
}
