import { type Advice, CHECK_ENCODING } from "../codecs/reading";
import { readsAsciiAsIs } from "../detect/escapes";
import { Utf8Finder } from "../detect/utf8/finder";
import { Utf8Watch } from "../detect/utf8/utf8-watch";
import type { Verdict } from "../detect/verdict";
import type { Watch } from "../detect/watch";
import { NarrowTailWatch } from "../detect/wide/narrow-tail";
import { Utf16TailWatch } from "../detect/wide/utf16-tail";
import { CHECK_BOM, CHECK_FALLBACK, NAME_IT, READ_PARTS } from "./advice";
import { PartsReading } from "./in-parts";
import { openReading, type Pass } from "./pass";
import { isUtf16, type Setup } from "./setup";
import { Utf8ThenParts } from "./utf8-then-parts";

/**
 * Starts to read at `offset` of the input, as the verdict says:
 *
 * | verdict | "throw"                        | "replace"        | "fallback"                  |
 * | ------- | ------------------------------ | ---------------- | --------------------------- |
 * | UTF-8   | the codec throws at a bad byte | the codec        | in parts, from a bad byte   |
 * | legacy  | a watch throws at UTF-8        | in parts         | in parts                    |
 *
 * Reading in parts gives what the codec gives, unless UTF-8 is proven. `utf16Watch` is for a stream, which has one
 * already for the ASCII that came before its verdict.
 */
export function follow(verdict: Verdict, setup: Setup, offset: number, utf16Watch?: Watch): Pass {
  const { sniffed, legacy, isMixed = false, search } = verdict;
  const { onInvalid } = setup;
  const mayHaveUtf8 = sniffed.source === "fallback" && legacy!.isMixable;
  if ((onInvalid !== "throw" && mayHaveUtf8) || (onInvalid === "fallback" && isMixed)) {
    return new PartsReading(setup, legacy!, offset, new Utf8Finder(legacy!.read, offset, isMixed));
  }
  if (onInvalid === "fallback" && sniffed.encoding === "utf-8") return new Utf8ThenParts(setup, offset);

  // A verdict rests on part of the input. Unless the caller has named the encoding, all of it is watched as it is read.
  const watches: Watch[] = [];
  if (onInvalid === "throw" && setup.given === undefined) {
    if (isUtf16(sniffed.encoding)) watches.push(new NarrowTailWatch(sniffed.encoding === "utf-16le"));
    if (readsAsciiAsIs(sniffed.encoding)) watches.push(utf16Watch ?? new Utf16TailWatch());
    if (mayHaveUtf8) watches.push(new Utf8Watch(legacy!.read, offset === 0 ? search : undefined));
  }
  return openReading(setup, sniffed.encoding, offset, adviceFor(verdict, setup), watches);
}

function adviceFor({ sniffed: { encoding, source }, legacy }: Verdict, { fallback }: Setup): Advice {
  if (source === "fallback") return legacy!.isMixable ? `${CHECK_FALLBACK}; ${READ_PARTS}` : CHECK_FALLBACK;
  if (source === "content" && fallback !== undefined) return READ_PARTS;
  const afterAscii = source === "bom" ? CHECK_BOM : source === "given" ? CHECK_ENCODING : NAME_IT;
  if (encoding === "utf-8") return { afterAscii, afterOther: READ_PARTS };
  return isUtf16(encoding) && source !== "given" ? READ_PARTS : afterAscii;
}
