import { encodingNamed } from "@selvage/encodings";
import { createDecoder, type DecodeOptions, type Sniffed } from "selvage";
import { lengthOfWholeCharacters } from "./utf8-watch";

const LF = 0x0a;
const NOTHING: Uint8Array = new Uint8Array(0);

/** A decoder that can be replaced after an error, by one that goes on where its text stopped. */
export class Decoding {
  #decoder: ReturnType<typeof createDecoder>;
  #options: DecodeOptions;
  /** The bytes whose text has not come out. They are kept only if `keepsBytes` is set. */
  #unread = NOTHING;
  /** The text of the first of them. A decoder may say that it was mixed only a chunk later. */
  #waiting = "";
  #waitingBytes = 0;
  /** What a new decoder must read before its first chunk. */
  #again = NOTHING;
  #written = 0;
  #endsLine = false;
  #firstChoice: Sniffed | undefined;
  /** Add this to an offset in the decoder's errors. */
  base = 0;

  constructor(
    options: DecodeOptions,
    private readonly keepsBytes = false,
  ) {
    this.#options = options;
    this.#decoder = createDecoder(options);
  }

  get sniffed(): Sniffed | undefined {
    return this.#firstChoice ?? this.#decoder.sniffed;
  }

  get readsParts(): boolean {
    return this.#options.onInvalid === "fallback";
  }

  write(bytes: Uint8Array): string {
    const text = this.#take(bytes);
    if (!this.keepsBytes) return text;
    // Such a decoder holds back a line or more, and would not say how much.
    if (this.readsParts) return this.#given(text + this.#decoder.flush());
    if (this.#decoder.encoding === "utf-8") return this.#given(text);
    const ready = this.#release();
    this.#unread = new Uint8Array(this.#unread);
    this.#waiting = text;
    this.#waitingBytes = this.#lengthOfRead(text);
    return ready;
  }

  /** The text so far, at a pause in a pipe. A decoder that may change encoding is asked only after a whole line. */
  flush(): string {
    if (this.#options.onInvalid !== "throw" && !this.#endsLine) return this.#release();
    return this.#given(this.#decoder.flush());
  }

  end(): string {
    const text = this.#again.length > 0 ? this.#take(NOTHING) : this.#waiting;
    return text + this.#decoder.end();
  }

  /** After an error, starts a decoder with other options. The next `write` or `end` gives it the unread bytes. */
  restart(options: DecodeOptions): void {
    this.#again = this.#unread;
    this.#waiting = "";
    this.#waitingBytes = 0;
    this.#firstChoice = this.sniffed;
    this.#options = options;
    this.#decoder = createDecoder(options);
    this.#unread = NOTHING;
    this.base = this.#written -= this.#again.length;
  }

  #take(bytes: Uint8Array): string {
    const chunk = this.#again.length > 0 ? Buffer.concat([this.#again, bytes]) : bytes;
    this.#again = NOTHING;
    this.#written += chunk.length;
    this.#endsLine = chunk.at(-1) === LF || chunk.at(-2) === LF;
    if (this.keepsBytes) this.#unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    return this.#decoder.write(chunk);
  }

  #given(text: string): string {
    if (!this.keepsBytes) return text;
    const ready = this.#release();
    this.#unread = new Uint8Array(this.#unread.subarray(this.#lengthOfRead(text)));
    return ready + text;
  }

  #release(): string {
    const text = this.#waiting;
    this.#unread = this.#unread.subarray(this.#waitingBytes);
    this.#waiting = "";
    this.#waitingBytes = 0;
    return text;
  }

  #lengthOfRead(text: string): number {
    const unread = this.#unread;
    const encoding = this.#decoder.encoding;
    // Until the choice is made, only ASCII comes out.
    if (encoding === undefined) return text.length;
    if (encoding === "utf-8") return lengthOfWholeCharacters(unread);
    return unread.length - (this.#written % encodingNamed(encoding).unitWidth);
  }
}
