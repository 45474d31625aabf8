import { READ_PARTS } from "./advice";
import { ByteQueue } from "./byte-queue";
import { part } from "./bytes";
import type { Piece } from "./codecs/codec";
import { asBuffer, node } from "./codecs/runtime";
import { readUtf8 } from "./codecs/utf8";
import { PartsReading } from "./mixed/parts-reading";
import type { Pass, Reading } from "./reading";
import type { Setup } from "./setup";
import type { Narrow } from "./sniffing/head";
import { WORD_LEAD } from "./sniffing/narrow";
import { NarrowSniffer } from "./sniffing/narrow-sniffer";

/** Reads input that is UTF-8 or in the fallback. ASCII comes out at once, and the rest when the sniffer has chosen. */
export class NarrowReading implements Pass {
  readonly #setup: Setup;
  readonly #sniffer: NarrowSniffer;
  #held: ByteQueue | undefined;
  /** Where in the whole input the held bytes start. */
  #offset: number;
  /** Reads plain ASCII while the choice is open. */
  #early: Reading | undefined;
  /** How many of the held bytes that has read. They stay as context for the choice. */
  #done = 0;
  #chosen: Pass | undefined;

  constructor(setup: Setup, narrow: Narrow, offset: number) {
    this.#setup = setup;
    this.#sniffer = new NarrowSniffer(setup, narrow);
    this.#offset = offset;
  }

  take(chunk: Uint8Array, final: boolean): string {
    if (this.#chosen) return this.#chosen.take(chunk, final);
    const sniffer = this.#sniffer;
    const bytes = this.#held?.with(chunk) ?? chunk;
    const choice = sniffer.examine(bytes, final);
    // UTF-8 is read in one piece, with its ASCII.
    const plain = choice?.sniffed.encoding === "utf-8" && !choice.judge ? this.#done : sniffer.plain;

    let ascii = "";
    if (plain > this.#done) {
      this.#early ??= this.#setup.open("utf-8", this.#offset, READ_PARTS, readAscii);
      ascii = this.#early.take(part(bytes, this.#done, plain), false);
    }
    if (choice === undefined) {
      const dropped = sniffer.drop();
      this.#held ??= new ByteQueue();
      this.#held.hold(bytes, dropped);
      this.#offset += dropped;
      this.#done = plain - dropped;
      return ascii;
    }

    this.#held = undefined;
    this.#setup.sniffed ??= choice.sniffed;
    if (choice.judge) {
      const context = Math.min(plain, WORD_LEAD);
      this.#chosen = new PartsReading(this.#setup, choice.judge, this.#offset + plain - context, context);
      return ascii + this.#chosen.take(part(bytes, plain - context), final);
    }
    this.#chosen = this.#setup.open(choice.sniffed.encoding, this.#offset + plain, choice.advice);
    return ascii + this.#chosen.take(part(bytes, plain), final);
  }
}

/** The sniffer has checked these bytes, so Node can copy them without another pass. */
function readAscii(bytes: Uint8Array): Piece {
  return node ? { text: asBuffer(bytes).toString("latin1"), used: bytes.length } : readUtf8(bytes, true);
}
