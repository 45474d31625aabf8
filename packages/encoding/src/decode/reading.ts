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
  if (source === "fallback") return legacy!.isMixable ? `${CHECK_FALLBACK}; ${READ_PARTS}` : CHECK_FALLBACK;
  if (source === "content" && fallback !== undefined) return READ_PARTS;
  const afterAscii = source === "bom" ? CHECK_BOM : source === "given" ? CHECK_ENCODING : NAME_IT;
  if (encoding === "utf-8") return (isAscii) => (isAscii ? afterAscii : READ_PARTS);
  return isUtf16(encoding) && source !== "given" ? READ_PARTS : afterAscii;
}

/** One codec at work on an input. It deals with bad sequences, and with what its watches find. */
export class Reading {
  readonly #read: Read;
  #isAscii = true;

  constructor(
    private readonly decoding: Decoding,
    private readonly encoding: string,
    private readonly advice: Advice,
    private readonly watches: readonly Watch[] = [],
  ) {
    this.#read = decoding.readers.open(encoding, decoding.settings);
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
    const strict = decoding.onInvalid !== "replace";
    const { text, used, invalid } = this.#read(bytes, strict, final);
    const end = decoding.done + used;
    // A bad or unfinished character is shown too, since it may be whole in another encoding.
    if (this.watches.length > 0)
      this.#watch(invalid ? input.upTo(end + 1, "end") : final ? input : input.upTo(end, "more"), text);

    this.#isAscii &&= invalid ? skipAscii(bytes, 0) >= used : text.length === used;
    const isUnfinished = final && used < bytes.length;
    if (invalid || (isUnfinished && strict)) throw this.#error(invalid ? "invalid" : ifUnfinished, end, bytes[used]!);
    decoding.text += isUnfinished ? `${text}\ufffd` : text;
    decoding.done = final ? input.end : end;
  }

  #watch(input: Input, text: string): void {
    for (const watch of this.watches) {
      const found = watch(input, text);
      if (found) throw mixedInput(this.encoding, found.other, found.offset);
    }
  }

  #error(reason: "invalid" | "truncated", offset: number, byte: number): DecodeError {
    const advice = (typeof this.advice === "string" ? this.advice : this.advice(this.#isAscii)) + OR_REPLACE;
    return reason === "invalid"
      ? invalidSequence(this.encoding, offset, byte, advice)
      : truncated(this.encoding, offset, advice);
  }
}

export function mixedInput(encoding: string, other: string, offset: number): DecodeError {
  const message = `the text turns from ${encoding} to ${other} at byte ${offset}: ${READ_PARTS}`;
  return new DecodeError(message, offset, encoding, "mixed");
}
