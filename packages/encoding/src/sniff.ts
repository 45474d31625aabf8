import { Judge, skipUtf8 } from "@selvage/evidence";
import { NAME_IT, orReplace, READ_PARTS } from "./advice";
import { type Bytes, part, toBytes } from "./bytes";
import type { Readers } from "./codecs/codec";
import type { SniffOptions } from "./options";
import { invalidSequence, mixedInput } from "./reading";
import { Setup } from "./setup";
import { windowEnd } from "./sniffing/fallback";
import { type Sniffed, sniffHead, unmarked } from "./sniffing/head";
import { isOutnumbered, surveyOf } from "./sniffing/narrow";
import { NarrowSniffer } from "./sniffing/narrow-sniffer";
import { isUtf8, skipAscii } from "./sniffing/scan";

export function sniffWith(readers: Readers, bytes: Bytes, options: SniffOptions = {}): Sniffed {
  const input = toBytes(bytes, "bytes");
  const setup = new Setup(readers, options);
  const head = sniffHead(input, true, setup.given)!;
  if (typeof head !== "string") return head;

  if (setup.fallback) setup.fallback.whole = [input];
  const choice = setup.fallback && new NarrowSniffer(setup, head).examine(input, true);
  const sniffed = choice?.sniffed ?? unmarked("utf-8", "content");
  if (setup.onInvalid !== "throw") return sniffed;

  // The sniffer leaves it to the reading to object, but a caller may pass this answer on as `encoding`.
  if (sniffed.source === "content") refuseUnlessUtf8(input, choice?.advice);
  const proof = choice?.judge?.findProof(input);
  if (proof !== undefined) throw mixedInput(sniffed.encoding, "UTF-8", proof);
  return sniffed;
}

/** Throws unless the window from the first non-ASCII byte is UTF-8, or UTF-8 with a little damage. */
function refuseUnlessUtf8(bytes: Uint8Array, advice: string | undefined): void {
  const start = skipAscii(bytes, 0);
  const end = windowEnd(bytes, start);
  if (isUtf8(part(bytes, start, end)) || isOutnumbered(surveyOf(new Judge(), bytes, start, end), 0)) return;
  const offset = skipUtf8(bytes, start, end);
  throw invalidSequence("utf-8", offset, bytes[offset]!, orReplace(advice ?? (offset > start ? READ_PARTS : NAME_IT)));
}
