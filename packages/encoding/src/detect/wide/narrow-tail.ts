// Finds UTF-8 or legacy text that was appended to UTF-16. Two of its bytes nearly always make a valid unit, so no
// decoder would object: "done" reads as "潤敮".

import { between, viewOf } from "@selvage/bytes";
import type { Watch } from "../../base/input";
import { isLatin1 } from "../../codecs/surrogates";
import { isStrayControl, readAsNarrow } from "./narrow-cost";
import { wideCost } from "./wide-cost";
import { type Skip, wideSkipper } from "./wide-lines";

const CR = 0x0d;
const LF = 0x0a;
const SPACE = 0x20;

/** How many bytes from the start of a line are judged. kernel/wide-lines.ts has the same number. */
const PROBE = 1024;

/**
 * By how many bits a line has to be cheaper as narrow text, if it ends with CR LF, or is UTF-8 that ends the input and has a space or
 * a line feed. Any other line needs twice as many. `pnpm --filter @selvage/encoding run measure` shows the effect of a change.
 */
const LEAD_BITS = 24;
/** Chinese in UTF-16 is mostly invalid as UTF-8. A line that ends with LF alone may have no more bad bytes than this. */
const MOST_INVALID_SHARE = 1 / 8;

/** Notices narrow text in UTF-16 that is being read from `from` on. */
export function watchForNarrow(from: number, littleEndian: boolean): Watch {
  let searched = from;
  return (input, text) => {
    const bytes = input.slice(searched);
    // Every unit of Latin-1 text has a NUL, so narrow text can only follow the last one.
    const isAllLatin1 = text.length === bytes.length / 2 && isLatin1(text);
    const skip = isAllLatin1 ? (offset: number): number => Math.max(offset, bytes.length - 2) : undefined;
    const { offset, isFound } = findNarrowText(bytes, littleEndian, input.next === "end", skip);
    searched += offset;
    return isFound ? { offset: searched, other: "UTF-8 or a legacy encoding" } : undefined;
  };
}

/**
 * Searches UTF-16 for a line of narrow text. If it is found, `offset` is its start. Otherwise the bytes before `offset`
 * are UTF-16, and the search must go on from there when more have come. `skip` may pass over units that need no look.
 */
export function findNarrowText(
  bytes: Uint8Array,
  littleEndian: boolean,
  final: boolean,
  skip: Skip = wideSkipper(bytes, littleEndian),
): { offset: number; isFound: boolean } {
  const [low, high] = littleEndian ? [0, 1] : [1, 0];
  let offset = skip(0);
  for (; offset + 2 <= bytes.length; offset = skip(offset + 2)) {
    const unit = bytes[offset + low]! | (bytes[offset + high]! << 8);
    // Within a line, narrow text is sought only after Latin-1 and before a unit without a NUL.
    if (unit !== LF && (unit > 0xff || bytes[offset + 2] === 0 || bytes[offset + 3] === 0)) continue;
    const line = between(bytes, offset + 2, Math.min(bytes.length, offset + 2 + PROBE));
    const isNarrow = startsNarrow(line, littleEndian, final, unit === LF);
    if (isNarrow === undefined) return { offset, isFound: false };
    if (isNarrow) return { offset: offset + 2, isFound: true };
  }
  return { offset: final ? bytes.length : offset, isFound: false };
}

/** Whether the bytes, which follow UTF-16, start with narrow text. Undefined if more must come to tell. */
function startsNarrow(
  bytes: Uint8Array,
  littleEndian: boolean,
  final: boolean,
  startsLine: boolean,
): boolean | undefined {
  let clean = 0;
  while (clean < bytes.length && !isStrayControl(bytes[clean]!)) clean++;
  const isUnbroken = clean === bytes.length;
  if (isUnbroken && !final && clean < PROBE) return undefined;

  // A line feed at the start of a unit and before a NUL is UTF-16LE's own.
  let end = littleEndian && clean % 2 === 1 && bytes[clean] === 0 ? clean - 1 : clean;
  while (end > 0 && bytes[end - 1] !== LF) end--;
  // Where the UTF-16 had no last line end, only whole lines that go on and on are believed.
  if (!startsLine && !(isUnbroken && end > 2)) return false;
  if (end === 0 && !(isUnbroken && hasVariety(bytes, littleEndian))) return false;

  const line = between(bytes, 0, end || clean);
  const endsInput = line.length === bytes.length && line.length < PROBE;
  const endsWithCrLf = end > 0 && bytes[end - 2] === CR;
  // UTF-16 has an even length, and no text ends with a line that holds only U+0A0D. So these harm no correct input.
  const isBroken = endsInput && (end % 2 === 1 || (end === 2 && endsWithCrLf));
  if (isBroken && end <= 2) return true;

  const count = line.length >> 1;
  const { cost, invalid } = readAsNarrow(line, count * 2);
  if (!isBroken && !endsWithCrLf && invalid > end * MOST_INVALID_SHARE) return false;
  const looksWhole = endsWithCrLf || (endsInput && invalid === 0 && (end > 0 || line.includes(SPACE)));
  const limit = cost + (isBroken ? 0 : looksWhole ? LEAD_BITS : 2 * LEAD_BITS);
  return wideCost(viewOf(line), count, 2, littleEndian, limit) > limit;
}

/** Whether the units come from more than two blocks, which a row of symbols such as "①②③" does not. */
function hasVariety(bytes: Uint8Array, littleEndian: boolean): boolean {
  return new Set(bytes.filter((_, i) => i % 2 === (littleEndian ? 1 : 0))).size > 2;
}
