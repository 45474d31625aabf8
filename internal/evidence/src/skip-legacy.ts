// Passes over legacy text in which no run can prove UTF-8, so that its lines need no judging. It first works out the
// most points that a run can have, and weighs only those that may have enough: CJK text is read about 5 times as fast.
import { isWordEnd } from "./lines";
import { CUT_AFTER, endsCutCharacter, LEGACY_BESIDE, STRAY_BESIDE, weighedFrom } from "./runs";
import { isCesuPair, isContinuation, sequenceLength } from "./sequences";
import { ENOUGH, mostPoints, PROOF, weigh } from "./weigh";

/**
 * The offset of the first run that needs judging, from the line that begins at `start` on, or the length.
 * `isMultiByte` is that of the legacy encoding.
 */
export function skipLegacy(bytes: Uint8Array, start: number, isMultiByte = false): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  /** Where the last valid run ended. */
  let floor = start;
  for (let i = findLead(bytes, view, start); i < bytes.length; i = findLead(bytes, view, Math.max(floor, i + 1))) {
    let length = sequenceLength(bytes, i);
    if (length <= 0) {
      if (isCesuPair(bytes, i)) return i;
      continue;
    }
    let wordStart = i;
    while (wordStart > floor && bytes[wordStart - 1]! < 0x80 && !isWordEnd(bytes[wordStart - 1]!)) wordStart--;
    let points = 0;
    let end = i;
    while (length > 0) {
      if (length > 1) points += mostPoints(bytes, end, end > i && bytes[end - 1]! >= 0x80);
      if (points > ENOUGH) return i;
      end += length;
      length = end < bytes.length && !isWordEnd(bytes[end]!) ? sequenceLength(bytes, end) : 0;
    }

    const followsStray = wordStart > floor && bytes[wordStart - 1]! >= 0x80;
    // A bad sequence may be a cut character, unless it is one byte inside the word.
    const precedesStray = length === -1 && end + 1 < bytes.length && !isWordEnd(bytes[end + 1]!);
    if (!followsStray && !precedesStray) return i;
    let beside = 0;
    if (followsStray)
      beside += wordStart === i && i - 1 > floor && endsLegacyPair(bytes, i) ? LEGACY_BESIDE : STRAY_BESIDE;
    if (precedesStray) beside += bytes[end - 1]! >= 0x80 && startsLegacyPair(bytes, end) ? LEGACY_BESIDE : STRAY_BESIDE;
    else if (bytes[end]! >= 0x80) beside += CUT_AFTER;

    const needed = (isMultiByte ? PROOF : 1) - beside;
    if (points >= needed && weigh(bytes, weighedFrom(wordStart, i, followsStray), end).points >= needed) return i;
    floor = end;
  }
  return bytes.length;
}

/** The first offset from `start` on where a lead byte, 11xxxxxx, is before a byte 10xxxxxx, or the length. */
function findLead(bytes: Uint8Array, view: DataView, start: number): number {
  let i = start;
  // Four places at a time: a top bit survives only at such a pair.
  for (const last = bytes.length - 5; i <= last; i += 4) {
    const four = view.getInt32(i, true);
    const next = view.getInt32(i + 1, true);
    if (four & (four << 1) & next & ~(next << 1) & 0x80808080) break;
  }
  while (i < bytes.length && (bytes[i]! < 0xc0 || !isContinuation(bytes[i + 1]))) i++;
  return i;
}

/** Whether the bad byte at `offset` has another after it, and neither can be the start of a cut character. */
function startsLegacyPair(bytes: Uint8Array, offset: number): boolean {
  const second = offset + 1;
  if (second + 1 >= bytes.length || bytes[second]! < 0x80) return false;
  return sequenceLength(bytes, second) === -1 && bytes[second] !== 0xed;
}

/** The same for the two bytes before `offset`, of which the second is known to be bad. */
function endsLegacyPair(bytes: Uint8Array, offset: number): boolean {
  const mayBeCut = sequenceLength(bytes, offset - 2) === -2 || (offset > 2 && sequenceLength(bytes, offset - 3) === -3);
  return bytes[offset - 2]! >= 0x80 && !mayBeCut && !endsCutCharacter(bytes, offset);
}
