import { createDecoder, DecodeError, type Decoder, detectBom, isBinary, type Sniffed } from "selvage";
import { note } from "../output/stderr";
import { displayName } from "./bytes";
import { decodeFailure } from "./decode-failure";
import { likelyInstead } from "./doubt";
import { Guesser } from "./guesser";
import { type Block, toBlocks } from "./lines";
import { LiveDecoder } from "./live-decoder";
import type { ReadOptions } from "./options";
import { TICK } from "./pipe";
import type { Source } from "./source";
import { Utf8Watch } from "./utf8-watch";

export type { ReadOptions };

/** A look ahead stops after so many chunks of UTF-8, so that a huge file starts at once. A later bad byte is an error. */
const ENOUGH_UTF8_CHUNKS = 64;

/** One pass over one file: the only place where bytes become text. */
export class TextReader {
  /** Set if the bytes are no text. They are then read as UTF-8, as far as that goes. */
  binary = false;
  readonly file: string;
  readonly #source: Source;
  readonly #options: ReadOptions;
  readonly #guesser: Guesser;
  readonly #watch = new Utf8Watch();
  #decoder: LiveDecoder | undefined;

  constructor(source: Source, options: ReadOptions) {
    this.file = source.file;
    this.#source = source;
    this.#options = options;
    this.#guesser = new Guesser(displayName(source.file), options);
  }

  /** May be undefined for as long as all of the text has been ASCII. */
  get sniffed(): Sniffed | undefined {
    return this.#decoder?.sniffed;
  }

  /** Whether the bytes were UTF-8 throughout. */
  get isValidUtf8(): boolean {
    return this.#watch.verdict !== "other";
  }

  blocks(): AsyncGenerator<Block> {
    return toBlocks(this.#options.keepExtraBoms ? this.texts() : withoutLeadingBoms(this.texts()));
  }

  /** The text after the BOM, in pieces that are cut anywhere. `onBytes` sees each chunk before it is decoded. */
  async *texts(onBytes?: (bytes: Uint8Array) => void): AsyncGenerator<string> {
    const isPipe = this.#source.head === undefined;
    try {
      for await (const chunk of this.#source.chunks()) {
        if (chunk === TICK) {
          yield this.#decoder!.release();
          continue;
        }
        onBytes?.(chunk);
        if (isPipe) this.#watch.take(chunk);
        this.#decoder ??= this.#start(chunk, isPipe);
        if (this.#needsGuesser()) await this.#guesser.load();
        yield this.#decoder.write(chunk);
      }
      this.#watch.end();
      if (this.#needsGuesser()) await this.#guesser.load();
      yield this.#decoder!.end();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw decodeFailure(error, this.#decoder!.base + error.offset, this.sniffed?.source);
    }
  }

  #start(head: Uint8Array, isPipe: boolean): LiveDecoder {
    const { encoding } = this.#options;
    this.binary = encoding === undefined && (isPipe ? isBinary(head) : this.#source.isBinary());
    if (this.binary) return new LiveDecoder(() => createDecoder({ encoding: "utf-8", onInvalid: "replace" }));
    if (!isPipe) this.#lookAhead();
    if (encoding !== undefined && !detectBom(head)) this.#doubt(encoding, head);
    // With no fallback to wait for, a decoder chooses at once.
    return new LiveDecoder((isUtf8) => this.#createDecoder(!isUtf8 && (isPipe || this.#watch.mayBeLegacy)));
  }

  #lookAhead(): void {
    let utf8Chunks = 0;
    const mustFinish = this.#options.encoding !== undefined || this.#options.replaceInvalid;
    for (const chunk of this.#source.scan()) {
      this.#watch.take(chunk);
      if (this.#watch.verdict === "other") return;
      if (this.#watch.verdict === "utf-8" && ++utf8Chunks === ENOUGH_UTF8_CHUNKS && !mustFinish) return;
    }
    this.#watch.end();
  }

  #doubt(from: string, head: Uint8Array): void {
    const likely = likelyInstead(from, head, this.#watch.verdict);
    if (likely === undefined) return;
    if (this.#options.onDoubt) this.#options.onDoubt(likely);
    else note(`${displayName(this.file)}: looks like ${likely}, not ${from}; leave out --from if it comes out garbled`);
  }

  #needsGuesser(): boolean {
    const mayGuess = this.#watch.mayBeLegacy && !this.sniffed && this.#options.encoding === undefined;
    return mayGuess && !this.#guesser.isLoaded;
  }

  #createDecoder(mayBeLegacy: boolean): Decoder {
    return createDecoder({
      encoding: this.#options.encoding,
      fallback: mayBeLegacy ? (sample) => this.#guesser.guess(sample) : undefined,
      onInvalid: this.#options.replaceInvalid ? "replace" : "throw",
    });
  }
}

/** Tools that each add a BOM leave several. */
async function* withoutLeadingBoms(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let atStart = true;
  for await (const text of texts) {
    const kept: string = atStart ? text.replace(/^\ufeff+/, "") : text;
    atStart &&= kept === "";
    yield kept;
  }
}
