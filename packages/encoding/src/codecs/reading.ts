import { concat, noBytes, part } from "@selvage/bytes";
import { DecodeError, hex } from "../base/errors";
import type { Next } from "../base/next";
import type { Read } from "./codec";

/** What to tell the user to do about a bad sequence. It may depend on whether any non-ASCII text came before it. */
export type Advice = string | { afterAscii: string; afterOther: string };

/** Sees the bytes from `offset` of the input, before their text or their error comes out. It may throw. */
export type Inspect = (bytes: Uint8Array, offset: number, isLast: boolean, text: string | undefined) => void;

/** Reads an input in one encoding: joins characters that chunks have cut, and keeps count for errors. */
export class Reading {
  /** The start of a character that the last chunk left unfinished. */
  #carried: Uint8Array = noBytes;
  #isAscii = true;

  constructor(
    private readonly encoding: string,
    private readonly read: Read,
    /** Where in the whole input the next byte lies. */
    private offset: number,
    /** Without it, bad sequences are replaced. */
    private readonly advice: Advice | undefined,
    private readonly inspect?: Inspect,
  ) {}

  /** The text of all the whole characters so far. The chunk may be reused afterwards. */
  take(chunk: Uint8Array, next: Next): string {
    const text = this.#read(chunk, next === "end");
    return next === "end" ? text + this.#refuseRest("truncated") : text;
  }

  /** Ends a part that text in another encoding follows, and goes on at `offset` of the input. */
  skipTo(offset: number): string {
    const text = this.#read(noBytes, true) + this.#refuseRest("invalid");
    this.offset = offset;
    return text;
  }

  #read(chunk: Uint8Array, final: boolean): string {
    const bytes = this.#carried.length > 0 ? concat(this.#carried, chunk) : chunk;
    const { text, used, invalid } = this.read(bytes, final);
    // A bad or unfinished character is shown too, since it may be whole in another encoding.
    if (invalid) this.inspect?.(part(bytes, 0, used + 1), this.offset, true, undefined);
    else this.inspect?.(final ? bytes : part(bytes, 0, used), this.offset, final, text);

    this.#isAscii &&= invalid ? part(bytes, 0, used).every((byte) => byte < 0x80) : text.length === used;
    if (invalid) throw invalidSequence(this.encoding, this.offset + used, bytes[used]!, this.#advice());
    this.offset += used;
    this.#carried = used < bytes.length ? new Uint8Array(part(bytes, used)) : noBytes;
    return text;
  }

  /** Refuses or replaces a character that is unfinished. */
  #refuseRest(reason: "invalid" | "truncated"): string {
    const byte = this.#carried[0];
    if (byte === undefined) return "";
    this.#carried = noBytes;
    if (this.advice === undefined) return "\ufffd";
    if (reason === "invalid") throw invalidSequence(this.encoding, this.offset, byte, this.#advice());
    const message = `the input ends inside a character of ${this.encoding} at byte ${this.offset}: if it is whole, ${this.#advice()}`;
    throw new DecodeError(message, this.offset, this.encoding, reason);
  }

  #advice(): string {
    const advice = this.advice!;
    if (typeof advice === "string") return advice;
    return this.#isAscii ? advice.afterAscii : advice.afterOther;
  }
}

/** Ends each piece of advice: the last resort, with its price. */
export const OR_REPLACE = ', or pass onInvalid: "replace" to lose the bad bytes';
/** For a bad byte in an encoding that the caller chose. */
export const CHECK_ENCODING = "choose the encoding that the bytes are really in";

export function invalidSequence(encoding: string, offset: number, byte: number, advice: string): DecodeError {
  const message = `invalid ${encoding} at byte ${offset} (0x${hex(byte, 2)}): ${advice}`;
  return new DecodeError(message, offset, encoding, "invalid");
}
