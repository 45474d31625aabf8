// A program that cuts text to a number of bytes leaves the start of a character. That looks like a legacy letter too:
// 0xC3 is "Ã" in windows-1252.
import { between, codePointAt, isContinuation, isWordEnd, sequenceLength } from "@selvage/bytes";
import type { ReadLegacy } from "./legacy-page";
import { type Kind, kindOf } from "./word-cost";

/** The length of the bad sequence at `offset`, if it is the start of a character and stands apart. Otherwise 0. */
export function cutLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = -sequenceLength(bytes, offset) || bytes.length - offset;
  const end = offset + length;
  // One bad byte between two characters is more often a stray than what is left of a third.
  return isWordEnd(bytes[end] ?? 0) || (length > 1 && sequenceLength(bytes, end) > 1) ? length : 0;
}

/** How many bytes at the start are the end of a character, as `tail -c` leaves them. */
export function cutStartLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < 3 && isContinuation(bytes[length])) length++;
  return length;
}

/** Whether a cut character, in UTF-8 of that script, is likelier than the first legacy text of the input. */
export function continuesScript(
  bytes: Uint8Array,
  offset: number,
  length: number,
  script: Kind | undefined,
  readLegacy: ReadLegacy,
): boolean {
  const cut = between(bytes, offset, offset + length);
  if (readLegacy(cut).includes("\ufffd")) return true;
  // Not "José" or "à": one byte says too little about a character of three.
  if (length === 1 && cut[0]! >= 0xe0) return false;

  const whole = Uint8Array.of(...cut, 0xa0, 0xa0);
  const codePoint = codePointAt(whole, 0, cut[0]! < 0xe0 ? 2 : cut[0]! < 0xf0 ? 3 : 4);
  const kind = codePoint > 0xffff ? "symbol" : kindOf(codePoint);
  const before = String.fromCharCode(bytes[offset - 1] ?? 0);
  // Not "IRMÃ" or "5 Å", nor "café…", which would be a Han character after Latin letters.
  return kind === "symbol" || (kind === script && (kind === "Latin" ? /[a-z]/ : /[^a-z]/i).test(before));
}
