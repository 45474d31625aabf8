import { part, skipAscii, skipValid, toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import type { SniffOptions } from "../base/options";
import type { Readers } from "../codecs/codec";
import { invalidSequence, OR_REPLACE } from "../codecs/reading";
import { detect } from "../detect/detect";
import { isMostlyUtf8, VALID_PER_BAD } from "../detect/narrow";
import { Utf8Watch } from "../detect/utf8/utf8-watch";
import type { Sniffed } from "../detect/verdict";
import { windowEnd } from "../detect/window";
import { NAME_IT, READ_PARTS } from "./advice";
import { setUpWhole } from "./in-one-call";
import { mixedInput } from "./pass";

export function sniffWith(readers: Readers, bytes: Bytes, options: SniffOptions = {}): Sniffed {
  const input = toBytes(bytes, "bytes");
  const setup = setUpWhole(readers, options, input);
  const { sniffed, legacy, search } = detect(input, setup);
  if (setup.onInvalid !== "throw") return sniffed;

  // `decode` would object as it reads. A caller may pass this answer on as `encoding`, which would not.
  if (sniffed.source === "content" && sniffed.encoding === "utf-8")
    refuseUnlessUtf8(input, setup.fallback !== undefined);
  if (sniffed.source === "fallback" && legacy!.isMixable) {
    const offset = new Utf8Watch(legacy!.read, search).take(input, true);
    if (offset !== undefined) throw mixedInput(sniffed.encoding, "UTF-8", offset);
  }
  return sniffed;
}

/** Throws unless the window from the first non-ASCII byte is UTF-8, or nearly so. */
function refuseUnlessUtf8(bytes: Uint8Array, hasFallback: boolean): void {
  const start = skipAscii(bytes, 0);
  const window = part(bytes, 0, windowEnd(bytes, start));
  const bad = skipValid(window, start);
  if (bad === window.length || isMostlyUtf8(window, start, VALID_PER_BAD)) return;
  throw invalidSequence("utf-8", bad, bytes[bad]!, (hasFallback || bad > start ? READ_PARTS : NAME_IT) + OR_REPLACE);
}
