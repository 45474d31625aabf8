import { type Advice, CHECK_ENCODING } from "../codecs/reading";
import { readsAsciiAsIs } from "../detect/escapes";
import { Utf8Finder } from "../detect/utf8/finder";
import { Utf8Watch } from "../detect/utf8/utf8-watch";
import type { Sniffed, Verdict } from "../detect/verdict";
import type { Watch } from "../detect/watch";
import { NarrowTailWatch } from "../detect/wide/narrow-tail";
import { Utf16TailWatch } from "../detect/wide/utf16-tail";
import { CHECK_BOM, CHECK_FALLBACK, NAME_IT, READ_PARTS } from "./advice";
import { PartsReading } from "./in-parts";
import { openReading, type Pass } from "./pass";
import { isUtf16, type Setup } from "./setup";
import { Utf8ThenParts } from "./utf8-then-parts";

/**
 * Starts to read at `offset` of the input, as the verdict says. `utf16Watch` is for a stream, which has one already for
 * the ASCII that came before its verdict.
 */
export function follow({ sniffed, isMixed }: Verdict, setup: Setup, offset: number, utf16Watch?: Watch): Pass {
  const { fallback, onInvalid } = setup;
  const isLegacy = sniffed.source === "fallback" && fallback!.isMixable;
  const readsParts = onInvalid === "fallback" ? isLegacy || isMixed : onInvalid === "replace" && isLegacy;
  if (readsParts) return new PartsReading(setup, offset, new Utf8Finder(fallback!.readLegacy, offset, isMixed));
  if (onInvalid === "fallback" && sniffed.encoding === "utf-8") return new Utf8ThenParts(setup, offset);

  // A verdict rests on the start of the input. Unless the caller has named the encoding, the rest is watched.
  const watches: Watch[] = [];
  if (onInvalid === "throw" && setup.given === undefined) {
    if (isUtf16(sniffed.encoding)) watches.push(new NarrowTailWatch(sniffed.encoding === "utf-16le"));
    if (readsAsciiAsIs(sniffed.encoding)) watches.push(utf16Watch ?? new Utf16TailWatch());
    if (isLegacy) watches.push(new Utf8Watch(fallback!.readLegacy));
  }
  return openReading(setup, sniffed.encoding, offset, adviceFor(sniffed, setup), watches);
}

function adviceFor({ encoding, source }: Sniffed, { fallback }: Setup): Advice {
  if (source === "fallback") return fallback!.isMixable ? `${CHECK_FALLBACK}; ${READ_PARTS}` : CHECK_FALLBACK;
  if (source === "content" && fallback !== undefined) return READ_PARTS;
  const afterAscii = source === "bom" ? CHECK_BOM : source === "given" ? CHECK_ENCODING : NAME_IT;
  if (encoding === "utf-8") return { afterAscii, afterOther: READ_PARTS };
  return isUtf16(encoding) && source !== "given" ? READ_PARTS : afterAscii;
}
