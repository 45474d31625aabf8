import { concat, noBytes, part } from "./bytes";
import type { Read } from "./codecs/codec";
import { DecodeError, hex } from "./errors";
import type { Utf16TailWatch } from "./sniffing/utf16-tail";

/** One encoding's pass over an input: joins characters that chunks have cut, and keeps count for errors. */
export class Reading {
  /** The start of a character that the last chunk left unfinished. */
  #carried: Uint8Array = noBytes;

  constructor(
    private readonly encoding: string,
    private readonly read: Read,
    /** Where in the whole input the next byte lies. */
    public offset: number,
    /** What to tell the user to do about a bad sequence. Without it, bad sequences are replaced. */
    private readonly mend: string | undefined,
    private readonly watch?: Utf16TailWatch,
  ) {}

  take(chunk: Uint8Array, final: boolean): string {
    const bytes = this.#carried.length > 0 ? concat(this.#carried, chunk) : chunk;
    const { text, used, invalid } = this.read(bytes, final);
    if (this.watch) this.#refuseTail(this.watch, part(bytes, 0, used), final);
    if (invalid) throw invalidSequence(this.encoding, this.offset + used, bytes[used]!, this.mend!);
    this.offset += used;
    this.#carried = used < bytes.length ? new Uint8Array(part(bytes, used)) : noBytes;
    if (!final || used === bytes.length) return text;
    if (this.mend === undefined) return `${text}\ufffd`;
    const message = `the input ends inside a character of ${this.encoding} at byte ${this.offset}: if it is whole, ${this.mend}`;
    throw new DecodeError(message, this.offset, this.encoding, "truncated");
  }

  #refuseTail(watch: Utf16TailWatch, bytes: Uint8Array, final: boolean): void {
    const start = watch.find(bytes);
    if (start !== undefined) {
      const offset = this.offset + start;
      const message = `the text turns from ${this.encoding} to UTF-16 at byte ${offset}: decode the parts one by one, or set \`encoding\` to read it all one way`;
      throw new DecodeError(message, offset, this.encoding, "mixed");
    }
    if (!final) watch.pass(bytes);
  }
}

export function invalidSequence(encoding: string, offset: number, byte: number, mend: string): DecodeError {
  const message = `invalid ${encoding} at byte ${offset} (0x${hex(byte, 2)}): ${mend}`;
  return new DecodeError(message, offset, encoding, "invalid");
}
