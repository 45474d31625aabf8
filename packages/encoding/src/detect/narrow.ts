// Chooses between UTF-8 and the fallback, for narrow input: that which is neither UTF-16 nor UTF-32.
// A generator here yields when it needs more bytes. With all of the input at hand, it never does.

import { findJapaneseEscape, sequenceLength } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import { Input } from "../base/input";
import type { SniffOptions } from "../base/options";
import { type Fallback, type Legacy, WINDOW } from "./fallback";
import { type Sniffed, withoutBom } from "./head";
import { cutLength, cutStartLength } from "./utf8/cut-character";
import { Utf8Finder } from "./utf8/finder";
import { type ReadLegacy, readAsUnknown } from "./utf8/legacy-page";
import { isPlainlyNarrow } from "./wide/wide";

const ISO_2022_JP = "iso-2022-jp";
/** How many bytes of valid UTF-8 are searched for proof, to spare a check of all the rest. */
const OPENING = 256;

/** The encoding to read. If the input has bytes that are bad in it, reading reports them. */
export interface Choice {
  readonly sniffed: Sniffed;
  /** Set if the input is not all UTF-8, and there is a fallback. */
  readonly legacy?: Legacy;
  /** Set if it is proven to have UTF-8 too. */
  readonly isMixed?: true;
  /** Otherwise the proof may still come, and this goes on with the search for it. */
  readonly finder?: Utf8Finder;
}

/** The options that bear on the choice. */
export interface ChoiceOptions {
  readonly fallback: Fallback | undefined;
  readonly onInvalid: NonNullable<SniffOptions["onInvalid"]>;
  readonly lookAhead: number;
}

export function asUtf8(): Choice {
  return { sniffed: withoutBom("utf-8", "content") };
}

/** Whether the encoding reads ASCII with no escape sequence as ASCII. */
export function readsAsciiAsIs(name: string): boolean {
  return name === ISO_2022_JP || encodingNamed(name).asciiCompatible;
}

/** Chooses for the input from its start. While it waits, it yields the end of the ASCII that needs no choice. */
export function* chooseNarrow(input: Input, options: ChoiceOptions): Generator<number, Choice> {
  const { fallback, onInvalid, lookAhead } = options;
  if (fallback === undefined) return asUtf8();

  // ASCII is UTF-8, unless it has the escape sequences of ISO-2022-JP and the fallback says that it is that.
  // So `ascii` is where the ASCII ends, and `plain` is where it ends or has its first such escape.
  let ascii = input.start;
  let plain = ascii;
  for (; ; yield plain) {
    ascii = input.skipAscii(ascii);
    plain = (fallback.name ?? ISO_2022_JP) === ISO_2022_JP ? firstEscape(input, plain, ascii) : ascii;
    if (plain < ascii && (input.next === "more" ? ascii >= plain + WINDOW : ascii === input.end)) {
      const legacy = fallback.choose(input, plain);
      if (legacy.name === ISO_2022_JP) return { sniffed: withoutBom(ISO_2022_JP, "fallback"), legacy };
      plain = ascii;
    }
    if (ascii < input.wholeEnd) break;
    if (input.next === "end") return asUtf8();
  }

  // Seek a bad byte. A window with none is no proof: its one word may be "学校" in GBK, which is valid UTF-8 too.
  let bad = ascii;
  for (let length = WINDOW; ; length += WINDOW) {
    while (!input.reaches(ascii + length)) yield plain;
    const seen = input.upTo(ascii + length);
    bad = seen.skipValid(bad);
    if (bad < seen.wholeEnd) break;
    if (seen.next !== "more" || (input.next === "more" && length >= lookAhead)) return asUtf8();
    if (length === WINDOW && hasUtf8(new Input(input.slice(ascii, ascii + OPENING), 0, "more"), 0, readAsUnknown))
      return asUtf8();
  }

  while (!input.reaches(bad + WINDOW)) yield plain;
  const window = input.upTo(bad + WINDOW, input.next === "pause" ? "more" : undefined);
  return chooseAtBadByte(window, ascii, bad, fallback.choose(window, bad), onInvalid);
}

function firstEscape({ bytes, start, next }: Input, from: number, to: number): number {
  return start + findJapaneseEscape(bytes, from - start, to - start, next !== "more");
}

function hasUtf8(input: Input, from: number, readLegacy: ReadLegacy): boolean {
  return !new Utf8Finder(readLegacy, from).find(input).next().done;
}

/** `first` is the first byte beyond ASCII, and `bad` the first that is not valid UTF-8. */
function chooseAtBadByte(
  input: Input,
  first: number,
  bad: number,
  legacy: Legacy,
  onInvalid: ChoiceOptions["onInvalid"],
): Choice {
  const either = (isUtf8: boolean): Sniffed => (isUtf8 ? asUtf8().sniffed : withoutBom(legacy.name, "fallback"));
  const finder = new Utf8Finder(legacy.read, first);
  const [utf8] = finder.find(input);
  if (utf8 === undefined) {
    if (isCutUtf8(input, first, bad, legacy)) return asUtf8();
    // Nearly any bytes are valid UTF-16. If they are plainly not that, reading them as UTF-8 reports the bad byte.
    return {
      sniffed: either(encodingNamed(legacy.name).unitWidth > 1 && isPlainlyNarrow(input.bytes)),
      legacy,
      finder,
    };
  }
  // The input is mixed, so no one encoding is right. To throw, reading starts in the one that comes first, and stops
  // where the other does. To replace, it keeps the one that there is more of.
  const isUtf8 =
    onInvalid === "throw" ? utf8.start <= bad : onInvalid === "fallback" || isMostlyUtf8(input.slice(first));
  return { sniffed: either(isUtf8 || !legacy.isMixable), legacy, isMixed: true };
}

/** Whether the only fault is one cut character, and the rest is proven to be UTF-8 once that is out of the way. */
function isCutUtf8(input: Input, first: number, bad: number, legacy: Legacy): boolean {
  const end = bad + (bad === 0 ? cutStartLength(input.bytes) : cutLength(input.bytes, bad - input.start));
  if (end === bad || input.skipValid(end) < input.wholeEnd) return false;
  if (!legacy.isMixable || (first === bad && input.skipAscii(end) === input.end)) return false;
  let [from, to] = [bad - input.start, end - input.start];
  if (encodingNamed(legacy.name).codec === "cjk") {
    if (legacy.read(input.slice(first)).includes("\ufffd")) return true;
    // The fault may be half of a character: "朱色" in EUC-JP is one bad byte and "뿧". So only other words are proof.
    while (input.bytes[from - 1]! >= 0x80) from--;
    while (input.bytes[to]! >= 0x80) to++;
  }
  const rest = new Uint8Array(input.bytes).fill(0x20, from, to);
  return hasUtf8(new Input(rest, input.start), first, legacy.read);
}

/** With so many valid characters for each bad sequence, the input is UTF-8 with a little damage. */
export const VALID_PER_BAD = 3;

/** Whether there are at least `ratio` valid characters beyond ASCII for each bad sequence. */
export function isMostlyUtf8(bytes: Uint8Array, ratio = 1): boolean {
  let lead = 0;
  for (let i = 0; i < bytes.length; ) {
    const length = sequenceLength(bytes, i);
    if (length !== 1) lead += length > 1 ? 1 : -ratio;
    i += Math.abs(length) || bytes.length;
  }
  return lead >= 0;
}
