// A character that was cut often looks like a legacy letter: "Ã" in windows-1252, or a rare Han character in GBK. The
// UTF-8 around it can tell which it is.
import { isWordEnd } from "./lines";
import type { Run } from "./runs";
import { sequenceLength } from "./sequences";

/** The same number for the lead bytes of one script, more or less. Han, kana and Hangul count as one. */
export function leadGroup(lead: number): number {
  return lead >= 0xe3 && lead <= 0xed ? 0xe3 : lead >> 1;
}

/**
 * Whether a legacy run, the only bad bytes in its line, may be the start of a character that ended a word.
 * `followsValid` tells if the line has a valid run before it, and `isMultiByte` is that of the legacy encoding.
 */
export function mayBeStub(
  bytes: Uint8Array,
  { start, end }: Run,
  followsValid: boolean,
  isMultiByte?: boolean,
): boolean {
  if (!isWordEnd(bytes[end] ?? 0) || sequenceLength(bytes.subarray(start, end), 0) !== 0) return false;
  const lead = bytes[start]!;
  const before = String.fromCharCode(bytes[start - 1] ?? 0);
  // Not "IRMÃ", nor the sign in "5 Å" or "3 × 4".
  if (lead < 0xe0) return !/[A-Z]/.test(before) && (followsValid || lead <= 0xc3);
  // Not "José", "café…" or "à". Vietnamese letters are the only long ones that follow ASCII letters.
  if (end - start === 1) return isMultiByte === true && !/[a-z]/i.test(before);
  return !/[a-z]/i.test(before) || (lead === 0xe1 && bytes[start + 1]! >> 1 === 0xba >> 1);
}
