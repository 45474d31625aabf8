// Chooses between UTF-8 and the fallback, for narrow input: that which is neither UTF-16 nor UTF-32.
import { encodingNamed } from "@selvage/encodings";
import { part } from "../base/bytes";
import type { Next } from "../base/next";
import type { DecodeOptions } from "../base/options";
import { lengthOfWholeCharacters, sequenceLength } from "../codecs/utf8-sequences";
import { findJapaneseEscape, ISO_2022_JP } from "./escapes";
import type { Fallback } from "./fallback";
import { skipAscii, skipValid, WINDOW, windowEnd } from "./scan";
import { findUtf8 } from "./utf8/finder";
import { readAsUnknown } from "./utf8/run";
import { unmarked, type Verdict } from "./verdict";
import { opensNarrow } from "./wide/wide";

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
  const bad = firstBadByte(seen, first, next);
  if (bad === undefined) return asUtf8(false);

  const window = part(seen, 0, Math.min(seen.length, bad + WINDOW));
  const name = fallback.choose(window, bad);
  const proof = findUtf8(window, fallback.readLegacy, next === "end" && window === bytes ? "end" : "more");
  if (proof === undefined) {
    // Text that opens with a line of ASCII is not UTF-16, though any even number of bytes may be valid in that.
    const misfits = encodingNamed(name).unitWidth > 1 && opensNarrow(bytes, "more");
    return misfits ? asUtf8(false) : asLegacy(name, false);
  }

  // The input is mixed. It is named for the encoding in which the caller will start to read it.
  if (onInvalid === "fallback" || !fallback.isMixable) return asUtf8(true);
  const isUtf8 = onInvalid === "throw" ? proof <= bad : isMostlyUtf8(window, first);
  return isUtf8 ? asUtf8(true) : asLegacy(name, true);
}

/** ASCII is UTF-8, unless it has the escape sequences of ISO-2022-JP and the fallback says that it is that. */
function detectInAscii(bytes: Uint8Array, fallback: Fallback): Verdict {
  const start = fallback.mayBe(ISO_2022_JP) ? findJapaneseEscape(bytes, 0, bytes.length, true) : bytes.length;
  const isJapanese = start < bytes.length && fallback.choose(bytes, start) === ISO_2022_JP;
  return isJapanese ? asLegacy(ISO_2022_JP, false) : asUtf8(false);
}

/** The offset of the first byte that is not valid UTF-8, unless a window of plainly UTF-8 text comes before it. */
function firstBadByte(bytes: Uint8Array, first: number, next: Next): number | undefined {
  const end = windowEnd(bytes, first);
  let bad = skipValid(part(bytes, 0, end), first);
  if (bad === end && end < bytes.length) {
    // The window may hold no more than one word of legacy text that is valid by chance.
    if (findUtf8(part(bytes, first, first + OPENING), readAsUnknown, "more") !== undefined) return undefined;
    bad = skipValid(bytes, end);
  }
  return bad < (next === "pause" ? lengthOfWholeCharacters(bytes) : bytes.length) ? bad : undefined;
}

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

function asUtf8(isMixed: boolean): Verdict {
  return { sniffed: unmarked("utf-8", "content"), isMixed };
}

function asLegacy(name: string, isMixed: boolean): Verdict {
  return { sniffed: unmarked(name, "fallback"), isMixed };
}
