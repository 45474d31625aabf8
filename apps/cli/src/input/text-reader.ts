import { createDecoder, DecodeError, type Decoder, detectBom, isBinary, type Sniffed } from "selvage";
import { decodeFailure, mixedFailure } from "./decode-failure";
import { GivenEncoding } from "./given-encoding";
import { Guesser } from "./guesser";
import { type Block, toBlocks } from "./lines";
import { LiveDecoder } from "./live-decoder";
import type { ReadOptions } from "./options";
import { TICK } from "./pipe";
import type { Source } from "./source";
import { findUtf8Part, isMixableLegacy } from "./utf8-parts";
import { Utf8Watch } from "./utf8-watch";

export type { ReadOptions };

/** A look ahead stops after so many chunks of UTF-8, so that a huge file starts at once. A later bad byte is an error. */
const ENOUGH_UTF8_CHUNKS = 128;
const NOTHING = new Uint8Array(0);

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
  #given: GivenEncoding | undefined;
  #hasBom = false;
  #hasCheckedGuess = false;

  constructor(source: Source, options: ReadOptions) {
    this.file = source.file;
    this.#source = source;
    this.#options = options;
    this.#guesser = new Guesser(source, options);
  }

  /** May be undefined for as long as all of the text has been ASCII. */
  get sniffed(): Sniffed | undefined {
    const sniffed = this.#given?.sniffed ?? this.#decoder?.sniffed;
    // With --mixed, the encoding of --from is the decoder's fallback.
    return sniffed?.source === "fallback" && sniffed.encoding === this.#options.encoding
      ? { ...sniffed, source: "given" }
      : sniffed;
  }

  /** Whether the bytes are UTF-8 throughout. On a pipe, that is so far. */
  get isValidUtf8(): boolean {
    return this.#watch.verdict !== "other";
  }

  blocks(): AsyncGenerator<Block> {
    return toBlocks(this.#options.keepExtraBoms ? this.texts() : withoutLeadingBoms(this.texts()));
  }

  /**
   * The text after the BOM, in pieces that are cut anywhere. `onBytes` sees each chunk before it is decoded. In a
   * single-byte encoding from `--from`, `bypass` may make something else of a chunk, which then comes in its place.
   */
  async *texts<Other = never>(
    onBytes?: (bytes: Uint8Array) => void,
    bypass?: (bytes: Uint8Array, encoding: string) => Other | undefined,
  ): AsyncGenerator<string | Other> {
    const isPipe = this.#source.head === undefined;
    try {
      for await (const chunk of this.#source.chunks()) {
        if (chunk === TICK) {
          yield this.#checked(this.#decoder!.release());
          continue;
        }
        onBytes?.(chunk);
        if (isPipe) this.#watch.take(chunk);
        this.#decoder ??= this.#start(chunk);
        if (this.#needsGuesser()) await this.#guesser.load();
        this.#given?.check(chunk);
        const other = this.#given?.isSingleByte ? bypass?.(chunk, this.#options.encoding!) : undefined;
        if (other !== undefined) {
          this.#decoder.base += chunk.length;
          yield other;
          continue;
        }
        const text = this.#checked(this.#decoder.write(chunk));
        if (isPipe) this.#guesser.follow(chunk);
        yield text;
      }
      this.#watch.end();
      if (this.#needsGuesser()) await this.#guesser.load();
      this.#given?.check(NOTHING, { isLast: true });
      const rest = this.#checked(this.#decoder!.end());
      if (rest !== "") yield rest;
      this.#guesser.review();
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw decodeFailure(error, this.#decoder!.base + error.offset, this.sniffed?.source, this.#options.mixed);
    }
  }

  #start(head: Uint8Array): LiveDecoder {
    const { encoding: from, mixed = false } = this.#options;
    const isPipe = this.#source.head === undefined;
    this.binary = from === undefined && (isPipe ? isBinary(head) : this.#source.isBinary());
    if (this.binary) return new LiveDecoder(() => createDecoder({ encoding: "utf-8", onInvalid: "replace" }));
    if (!isPipe) this.#lookAhead();
    const isFallback = from !== undefined && mixed && isMixableLegacy(from);
    if (from !== undefined && !isFallback) {
      this.#given = new GivenEncoding(this.file, { ...this.#options, encoding: from }, head, this.#watch);
    }
    this.#hasBom = detectBom(head) !== null;

    const open = ({ isUtf8 }: { isUtf8: boolean }): Decoder => {
      // With no fallback to wait for, a decoder chooses at once.
      const mayBeLegacy = mixed || (!isUtf8 && (isPipe || this.#watch.mayBeLegacy));
      const fallback = isFallback ? from : (near: Uint8Array): string => this.#guesser.guess(near);
      const onInvalid = mixed ? "fallback" : this.#options.replaceInvalid ? "replace" : "throw";
      return createDecoder({
        encoding: this.#given?.forDecoder,
        fallback: mayBeLegacy ? fallback : undefined,
        onInvalid,
      });
    };
    return new LiveDecoder(open, { isMixed: mixed });
  }

  #lookAhead(): void {
    let utf8Chunks = 0;
    const { encoding, replaceInvalid, mixed } = this.#options;
    const mustFinish = encoding !== undefined || replaceInvalid || mixed;
    for (const chunk of this.#source.scan()) {
      this.#watch.take(chunk);
      if (this.#watch.verdict === "other") return;
      if (this.#watch.verdict === "utf-8" && ++utf8Chunks === ENOUGH_UTF8_CHUNKS && !mustFinish) return;
    }
    this.#watch.end();
  }

  #needsGuesser(): boolean {
    if (!this.#watch.mayBeLegacy || this.#guesser.isLoaded || this.binary) return false;
    const { encoding, mixed } = this.#options;
    if (mixed) return encoding === undefined || !isMixableLegacy(encoding);
    return encoding === undefined && !this.#hasBom && !this.sniffed;
  }

  /** Passes text on. Before the first that rests on a guess, the user hears of it, or of UTF-8 later in the file. */
  #checked(text: string): string {
    const sniffed = this.#decoder!.sniffed;
    if (this.#options.mixed) this.#guesser.announce();
    if (this.#options.mixed || this.#hasCheckedGuess || sniffed?.source !== "fallback") return text;
    this.#hasCheckedGuess = true;
    const canLookAhead = this.#source.head !== undefined && isMixableLegacy(sniffed.encoding);
    const offset = canLookAhead ? findUtf8Part(this.#source.scan(), sniffed.encoding) : undefined;
    if (offset !== undefined) throw mixedFailure(offset);
    this.#guesser.announce();
    return text;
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
