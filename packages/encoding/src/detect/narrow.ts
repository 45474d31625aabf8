// Chooses between UTF-8 and the fallback, for narrow input: that which is neither UTF-16 nor UTF-32.

import {
  findJapaneseEscape,
  lengthOfWholeCharacters,
  part,
  sequenceLength,
  skipAscii,
  skipValid,
} from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Next } from "../base/next";
import type { DecodeOptions } from "../base/options";
import { ISO_2022_JP } from "./escapes";
import type { Fallback } from "./fallback";
import { Utf8Finder } from "./utf8/finder";
import { readAsUnknown } from "./utf8/read-legacy";
import { type Sniffed, type Verdict, withoutBom } from "./verdict";
import { isPlainlyNarrow } from "./wide/wide";
import { WINDOW, windowEnd } from "./window";

/** How many bytes of valid UTF-8 are searched for proof, to spare a check of all the rest. */
const OPENING = 256;

type OnInvalid = NonNullable<DecodeOptions["onInvalid"]>;

/**
 * The verdict on all of the input if `next` is "end". Otherwise it is on the window from the first non-ASCII byte, or
 * on what has come before a pause.
 */
export function detectNarrow(bytes: Uint8Array, next: Next, fallback: Fallback, onInvalid: OnInvalid): Verdict {
  const first = skipAscii(bytes, 0);
  if (first === bytes.length) return detectInAscii(bytes, fallback);

  const seen = next === "more" ? part(bytes, 0, windowEnd(bytes, first)) : bytes;
  const bad = badByteToExplain(seen, first, next);
  if (bad === undefined) return { sniffed: asUtf8() };

  const window = part(seen, 0, Math.min(seen.length, bad + WINDOW));
  const legacy = fallback.choose(window, bad);
  const asLegacy = withoutBom(legacy.name, "fallback");
  const finder = new Utf8Finder(legacy.read, 0, false);
  const [utf8] = finder.find(window, next === "end" && window === bytes ? "end" : "more");
  if (utf8 === undefined) {
    // Nearly any bytes are valid UTF-16. If they are plainly not that, reading them as UTF-8 reports the bad byte.
    const misfits = encodingNamed(legacy.name).unitWidth > 1 && isPlainlyNarrow(bytes);
    return { sniffed: misfits ? asUtf8() : asLegacy, legacy, search: { finder, length: window.length } };
  }

  // The input is mixed, so no one encoding is right. To throw, the reading starts in the one that comes first, and
  // stops where the other does. To replace, it keeps the one that there is more of.
  const leadsAsUtf8 = {
    throw: () => utf8.start <= bad,
    replace: () => isMostlyUtf8(window, first),
    fallback: () => true,
  };
  return { sniffed: !legacy.isMixable || leadsAsUtf8[onInvalid]() ? asUtf8() : asLegacy, legacy, isMixed: true };
}

/** ASCII is UTF-8, unless it has the escape sequences of ISO-2022-JP and the fallback says that it is that. */
function detectInAscii(bytes: Uint8Array, fallback: Fallback): Verdict {
  const start = fallback.mayBe(ISO_2022_JP) ? findJapaneseEscape(bytes, 0, bytes.length, true) : bytes.length;
  const legacy = start < bytes.length ? fallback.choose(bytes, start) : undefined;
  return legacy?.name === ISO_2022_JP
    ? { sniffed: withoutBom(ISO_2022_JP, "fallback"), legacy }
    : { sniffed: asUtf8() };
}

/**
 * The offset of the first byte that is not valid UTF-8. After a window of text that is proven to be UTF-8, none is
 * sought: the input is UTF-8, and a later bad byte is for the reading to report.
 */
function badByteToExplain(bytes: Uint8Array, first: number, next: Next): number | undefined {
  const end = windowEnd(bytes, first);
  let bad = skipValid(part(bytes, 0, end), first);
  if (bad === end && end < bytes.length) {
    // The window may hold no more than one word of legacy text that is valid by chance.
    const [proof] = new Utf8Finder(readAsUnknown, 0, false).find(part(bytes, first, first + OPENING), "more");
    if (proof) return undefined;
    bad = skipValid(bytes, end);
  }
  return bad < (next === "pause" ? lengthOfWholeCharacters(bytes) : bytes.length) ? bad : undefined;
}

/** With so many valid characters for each bad sequence, the input is UTF-8 with a little damage. */
export const VALID_PER_BAD = 3;

/** Whether there are at least `ratio` valid characters beyond ASCII for each bad sequence. */
export function isMostlyUtf8(bytes: Uint8Array, start: number, ratio = 1): boolean {
  let lead = 0;
  for (let i = start; i < bytes.length; ) {
    const length = sequenceLength(bytes, i);
    if (length !== 1) lead += length > 1 ? 1 : -ratio;
    i += Math.abs(length) || bytes.length;
  }
  return lead >= 0;
}

function asUtf8(): Sniffed {
  return withoutBom("utf-8", "content");
}
