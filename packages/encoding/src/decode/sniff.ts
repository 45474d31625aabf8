import { toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import type { Input } from "../base/input";
import type { SniffOptions } from "../base/options";
import { invalidSequence, OR_REPLACE, type Readers } from "../codecs/codec";
import { WINDOW } from "../detect/fallback";
import { detectHead, type Sniffed } from "../detect/head";
import { type Choice, chooseNarrow, isMostlyUtf8, VALID_PER_BAD } from "../detect/narrow";
import { Utf8Finder } from "../detect/utf8/finder";
import { Decoding } from "./decoding";
import { mixedInput, NAME_IT, READ_PARTS } from "./reading";

/** Asks the questions that `readInput` asks, and reads nothing. */
export function sniffWith(readers: Readers, bytes: Bytes, options: SniffOptions = {}): Sniffed {
  const all = toBytes(bytes, "bytes");
  const decoding = new Decoding(readers, options);
  decoding.add(all, "end");
  const { input, given, onInvalid } = decoding;
  const head = detectHead(all, "end", given)!;
  if (head !== "narrow") return head;
  const { sniffed, legacy, finder } = chooseNarrow(input, decoding).next().value as Choice;
  if (onInvalid !== "throw") return sniffed;

  // `decode` would object as it reads. A caller may pass this answer on as `encoding`, which would not.
  if (sniffed.source === "content") refuseUnlessUtf8(input, decoding.fallback !== undefined);
  else if (legacy!.isMixable) {
    const [utf8] = (finder ?? new Utf8Finder(legacy!.read, 0)).find(input);
    if (utf8) throw mixedInput(sniffed.encoding, "UTF-8", utf8.start);
  }
  return sniffed;
}

/** Throws unless the window from the first non-ASCII byte is UTF-8, or nearly so. */
function refuseUnlessUtf8(input: Input, hasFallback: boolean): void {
  const first = input.skipAscii(0);
  const window = input.upTo(first + WINDOW);
  const bad = window.skipValid(first);
  if (bad >= window.wholeEnd || isMostlyUtf8(window.slice(first), VALID_PER_BAD)) return;
  throw invalidSequence(
    "utf-8",
    bad,
    input.bytes[bad]!,
    (hasFallback || bad > first ? READ_PARTS : NAME_IT) + OR_REPLACE,
  );
}
