import { isAscii } from "node:buffer";
import { encodingNamed } from "@selvage/encodings";
import type { Decoder, Sniffed } from "selvage";
import { Utf8Watch } from "./utf8-watch";

const LF = 0x0a;
const NOTHING = new Uint8Array(0);
/** Shows a new decoder that it is in the middle of narrow text, so that it looks for no BOM and waits for no head. */
const PRIMER = Buffer.alloc(2048, "text\n");

/** A decoder that can be told to stop waiting. It would hold 64 KiB before it trusts UTF-8: days, after `tail -f`. */
export class LiveDecoder {
  #decoder: Decoder;
  /** What the decoder has not given back, while it has yet to choose an encoding. */
  #held: Uint8Array = NOTHING;
  #written = 0;
  readonly #isMixed: boolean;
  #endsNarrowLine = false;
  /** The choice of a decoder that has been replaced. */
  #earlier: Sniffed | undefined;
  /** Add this to an offset in the decoder's errors. */
  base = 0;

  /** `open` makes a decoder, for text that has shown itself to be UTF-8 or not yet. */
  constructor(
    private readonly open: (known: { isUtf8: boolean }) => Decoder,
    { isMixed = false } = {},
  ) {
    this.#isMixed = isMixed;
    this.#decoder = open({ isUtf8: false });
  }

  get sniffed(): Sniffed | undefined {
    return this.#earlier ?? this.#decoder.sniffed;
  }

  write(chunk: Uint8Array): string {
    this.#written += chunk.length;
    const text = this.#decoder.write(chunk);
    this.#endsNarrowLine = this.#isMixed && chunk.at(-1) === LF && !chunk.includes(0);
    // Until the choice is made, only ASCII comes out.
    if (this.sniffed) this.#held = NOTHING;
    else this.#held = (this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk).subarray(text.length);
    return text;
  }

  end(): string {
    return this.#decoder.end();
  }

  /** The whole lines that are held, if it is safe to read them now. */
  release(): string {
    return this.#isMixed ? this.#restart() : this.#releaseUtf8();
  }

  /** Each line of mixed text has its own encoding, so a new decoder can go on after any of them. */
  #restart(): string {
    const isWide = this.sniffed !== undefined && encodingNamed(this.sniffed.encoding).unitWidth > 1;
    if (!this.#endsNarrowLine || isWide) return "";
    const text = this.#decoder.end();
    this.#earlier = this.sniffed;
    this.#decoder = this.open({ isUtf8: false });
    this.base = this.#written;
    return text;
  }

  #releaseUtf8(): string {
    const held = this.#held;
    const watch = new Utf8Watch();
    watch.take(held);
    const lines = held.subarray(0, held.lastIndexOf(LF) + 1);
    if (lines.length === 0 || held.includes(0) || watch.mayBeLegacy) return "";

    const rest = held.subarray(lines.length);
    this.#decoder = this.open({ isUtf8: !isAscii(lines) });
    this.#decoder.write(PRIMER);
    this.#held = NOTHING;
    this.#written -= rest.length;
    this.base = this.#written - PRIMER.length;
    return Buffer.from(lines).toString() + this.write(rest);
  }
}
