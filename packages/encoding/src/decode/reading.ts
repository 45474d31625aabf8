import { skipAscii } from "@selvage/bytes";
import { DecodeError } from "../base/errors";
import type { Input, Watch } from "../base/input";
import { CHECK_ENCODING, invalidSequence, OR_REPLACE, type Read, truncated } from "../codecs/codec";
import type { Choice } from "../detect/narrow";
import { isUtf16 } from "../detect/wide/sections";
import type { Decoding } from "./decoding";

// What a `DecodeError` tells the user to do. Each way out says when it is safe.
export const NAME_IT = "name the real encoding, with `encoding` if no part is UTF-8 or more safely with `fallback`";
export const READ_PARTS =
  'if the input is text (see `isBinary`) it may be mixed, so pass onInvalid: "fallback" and a `fallback` to read each part in its own encoding; if you know that all of it is in one encoding, name that as `encoding`';
const CHECK_BOM = "cut off the BOM if it is wrong";
export const CHECK_FALLBACK = "correct `fallback`";
export const FALLBACK_MISFITS = "`fallback` cannot follow ASCII, so pass it as `encoding` if no part is UTF-8";
export const FIX_UTF16 = "fix the input there";

/** The advice may depend on whether the text before the bad sequence was all ASCII. */
type Advice = string | ((isAscii: boolean) => string);

export function adviceFor({ sniffed: { encoding, source }, legacy }: Choice, { fallback }: Decoding): Advice {
  if (encoding === "iso-2022-jp") return `${CHECK_ENCODING}, or use \`decodeDocument\` if pieces of mail were joined`;
  if (source === "fallback") return legacy!.isMixable ? `${CHECK_FALLBACK}; ${READ_PARTS}` : CHECK_FALLBACK;
  if (source === "content" && fallback !== undefined) return READ_PARTS;
  const afterAscii = source === "bom" ? CHECK_BOM : source === "given" ? CHECK_ENCODING : NAME_IT;
  if (encoding === "utf-8") return (isAscii) => (isAscii ? afterAscii : READ_PARTS);
  return isUtf16(encoding) && source !== "given" ? READ_PARTS : afterAscii;
}

/** One codec at work on an input. It throws or warns at a bad sequence, or if a watch finds another encoding. */
export class Reading {
  readonly #read: Read;
  /** Whether a bad sequence is looked for. Once a warning has told of one, the rest are just replaced. */
  #strict: boolean;
  #isAscii = true;

  constructor(
    private readonly decoding: Decoding,
    private readonly encoding: string,
    private readonly advice: Advice,
    private watches: readonly Watch[] = [],
  ) {
    this.#read = decoding.readers.open(encoding, decoding.settings);
    this.#strict = decoding.onInvalid !== "replace" || decoding.onWarning !== undefined;
  }

  /** Reads the rest of the input, as it comes. */
  *all(input: Input): Generator<void, void> {
    for (; ; yield) this.read(input);
  }

  /** Reads the whole characters that are at hand. `ifUnfinished` is the fault of one that the end cuts. */
  read(input: Input, ifUnfinished: "invalid" | "truncated" = "truncated"): void {
    const { decoding } = this;
    const bytes = input.slice(decoding.done);
    const final = input.next === "end";
    let { text, used, invalid } = this.#read(bytes, this.#strict, final);
    if (invalid) {
      this.#isAscii &&= skipAscii(bytes, 0) >= used;
      // The bad byte may be whole in another encoding, which is the better thing to report.
      if (decoding.onInvalid === "throw") this.#watch(input.upTo(decoding.done + used + 1, "end"), "");
      this.#refuse("invalid", decoding.done + used, bytes[used]!);
      this.#strict = false;
      ({ text, used } = this.#read(bytes, false, final));
    }
    const end = decoding.done + used;
    if (this.watches.length > 0) this.#watch(final ? input : input.upTo(end, "more"), text);
    this.#isAscii &&= text.length === used;
    if (final && used < bytes.length) {
      this.#refuse(ifUnfinished, end, bytes[used]!);
      text += "\ufffd";
    }
    decoding.text += text;
    decoding.done = final ? input.end : end;
  }

  #watch(input: Input, text: string): void {
    for (const watch of this.watches) {
      const found = watch(input, text);
      if (found === undefined) continue;
      if (this.decoding.given === undefined) throw mixedInput(this.encoding, found.other, found.offset);
      this.watches = [];
      this.decoding.warn("mixed", found.offset, this.encoding);
      return;
    }
  }

  /** Throws, or warns if the options say to read on. */
  #refuse(reason: "invalid" | "truncated", offset: number, byte: number): void {
    const { decoding, encoding } = this;
    if (decoding.onInvalid === "throw" || (decoding.onInvalid === "fallback" && !decoding.onWarning)) {
      const advice = (typeof this.advice === "string" ? this.advice : this.advice(this.#isAscii)) + OR_REPLACE;
      throw reason === "invalid"
        ? invalidSequence(encoding, offset, byte, advice)
        : truncated(encoding, offset, advice);
    }
    decoding.warn(reason, offset, encoding);
  }
}

export function mixedInput(encoding: string, other: string, offset: number): DecodeError {
  const message = `the text turns from ${encoding} to ${other} at byte ${offset}: ${READ_PARTS}`;
  return new DecodeError(message, offset, encoding, "mixed");
}
