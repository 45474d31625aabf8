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

  write(chunk: Uint8Array): string {
    this.#written += chunk.length;
    this.#endsLine = chunk.at(-1) === LF || chunk.at(-2) === LF;
    if (this.keepsBytes) this.#unread = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    const text = this.#decoder.write(chunk);
    // Such a decoder holds back a line or more, and would not say how much.
    return this.#given(this.keepsBytes && this.readsParts ? text + this.#decoder.flush() : text);
  }

  /** The text so far, at a pause in a pipe. A decoder that may change encoding is asked only after a whole line. */
  flush(): string {
    return this.#options.onInvalid === "throw" || this.#endsLine ? this.#given(this.#decoder.flush()) : "";
  }

  end(): string {
    return this.#decoder.end();
  }

  /** After an error, starts a decoder with other options, and returns the bytes that it has yet to read. */
  restart(options: DecodeOptions): Uint8Array {
    const unread = this.#unread;
    this.#firstChoice = this.sniffed;
    this.#options = options;
    this.#decoder = createDecoder(options);
    this.#unread = NOTHING;
    this.base = this.#written -= unread.length;
    return unread;
  }

  #given(text: string): string {
    if (this.keepsBytes) this.#unread = Uint8Array.from(this.#unread.subarray(this.#lengthOfRead(text)));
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
