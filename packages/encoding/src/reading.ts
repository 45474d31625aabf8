import { READ_PARTS } from "./advice";
import { concat, noBytes, part } from "./bytes";
import type { Read } from "./codecs/codec";
import { DecodeError, hex } from "./errors";

/** Turns the bytes of one input, or of one section of it, into text. */
export interface Pass {
  /** The text that is certain so far. The chunk may be reused afterwards. */
  take(chunk: Uint8Array, final: boolean): string;
}

/** Looks for text in another encoding among bytes that a decoder accepts. */
export interface Watch {
  /** What it looks for, to name in an error. */
  readonly seeks: string;
  /**
   * Takes the next bytes and their text. Returns where the other encoding starts, if it does, counted from the start of
   * `bytes`: the number is negative for a place in an earlier chunk.
   */
  take(bytes: Uint8Array, final: boolean, text: string | undefined): number | undefined;
}

/** What to tell the user to do about a bad sequence. It may depend on whether any non-ASCII text came before it. */
export type Advice = string | { afterAscii: string; afterOther: string };

/** One encoding's pass over an input: joins characters that chunks have cut, and keeps count for errors. */
export class Reading implements Pass {
  /** The start of a character that the last chunk left unfinished. */
  #carried: Uint8Array = noBytes;
  #isAscii = true;

  constructor(
    private readonly encoding: string,
    private readonly read: Read,
    /** Where in the whole input the next byte lies. */
    public offset: number,
    /** Without it, bad sequences are replaced. */
    private readonly advice: Advice | undefined,
    private readonly watch?: Watch,
  ) {}

  take(chunk: Uint8Array, final: boolean): string {
    const text = this.#read(chunk, final);
    return final ? text + this.#refuseRest("truncated") : text;
  }

  /** `take` for a chunk that starts at `offset` of the input, when parts in another encoding may have come between. */
  takeAt(offset: number, chunk: Uint8Array, final: boolean): string {
    this.offset = offset - this.#carried.length;
    return this.take(chunk, final);
  }

  /** Ends a part that text in another encoding follows. */
  endPart(): string {
    return this.#read(noBytes, true) + this.#refuseRest("invalid");
  }

  #read(chunk: Uint8Array, final: boolean): string {
    const bytes = this.#carried.length > 0 ? concat(this.#carried, chunk) : chunk;
    const { text, used, invalid } = this.read(bytes, final);
    const isLast = final || invalid === true;
    // At the end the watch sees an unfinished character too, since that may be whole in the other encoding.
    const other = this.watch?.take(
      part(bytes, 0, final && !invalid ? bytes.length : used),
      isLast,
      invalid ? undefined : text,
    );
    if (other !== undefined) throw mixedInput(this.encoding, this.watch!.seeks, this.offset + other);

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

export function invalidSequence(encoding: string, offset: number, byte: number, advice: string): DecodeError {
  const message = `invalid ${encoding} at byte ${offset} (0x${hex(byte, 2)}): ${advice}`;
  return new DecodeError(message, offset, encoding, "invalid");
}

export function mixedInput(encoding: string, other: string, offset: number): DecodeError {
  const message = `the text turns from ${encoding} to ${other} at byte ${offset}: ${READ_PARTS}`;
  return new DecodeError(message, offset, encoding, "mixed");
}
