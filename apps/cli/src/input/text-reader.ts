import { createDecoder, DecodeError, type Decoder, detectBom, type Sniffed } from "selvage";
import { Failure } from "../failure";
import { note } from "../output/stderr";
import { displayName, PAUSE, readBytes } from "./bytes";
import { type Block, toBlocks } from "./lines";
import { Utf8Watch } from "./utf8-watch";

export interface ReadOptions {
  readonly encoding: string | undefined;
  readonly replaceInvalid: boolean;
  /** Helps a guess. */
  readonly locale: string | undefined;
  /** Keeps the marks that follow a BOM, which tools leave when each adds its own. */
  readonly keepExtraBoms?: boolean;
  /** Called in place of the note that says an encoding was guessed. */
  readonly onGuess?: (encoding: string) => void;
}

/** One pass over one file: the only place where bytes become text. */
export class TextReader {
  /** Set once the bytes prove to be neither Unicode nor text. They are then read one to a character. */
  binary = false;
  readonly #file: string;
  readonly #options: ReadOptions;
  readonly #watch = new Utf8Watch();
  #decoder: Decoder;
  #repair: typeof import("selvage/repair") | undefined;
  /** How many bytes came before the present decoder's first. */
  #base = 0;

  constructor(file: string, options: ReadOptions) {
    this.#file = file;
    this.#options = options;
    this.#decoder = this.#createDecoder(options.encoding);
  }

  /** Undefined for as long as all of the text has been ASCII. */
  get sniffed(): Sniffed | undefined {
    return this.#decoder.sniffed;
  }

  /** What the bytes so far look like, whichever encoding they are read in. */
  get looksLike(): Utf8Watch["verdict"] {
    return this.#watch.verdict;
  }

  blocks(chunks: AsyncIterable<Uint8Array> = readBytes(this.#file)): AsyncGenerator<Block> {
    return toBlocks(this.#texts(chunks));
  }

  async *#texts(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let stripping = !this.#options.keepExtraBoms;
    try {
      for await (const text of this.#decode(chunks)) {
        const kept: string = stripping ? text.replace(/^\ufeff+/, "") : text;
        stripping &&= kept === "";
        yield kept;
      }
    } catch (error) {
      throw error instanceof DecodeError ? this.#reword(error) : error;
    }
  }

  async *#decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
    let read = 0;
    let units = 0;
    let afterNarrowLine = false;
    for await (const chunk of chunks) {
      let text = "";
      if (chunk !== PAUSE) {
        this.#watch.take(chunk);
        if (read > 0 || !detectBom(chunk)) await this.#prepareGuess();
        text = this.#decoder.write(chunk);
        read += chunk.length;
        afterNarrowLine = chunk.at(-1) === 0x0a && !chunk.includes(0);
      } else if (afterNarrowLine && units < read) {
        text = this.#release(read);
      }
      units += text.length;
      yield text;
    }
    this.#watch.end();
    await this.#prepareGuess();
    yield this.#decoder.end();
  }

  /** The decoder waits for 64 KiB before it trusts UTF-8, which after `tail -f` could take days. */
  #release(read: number): string {
    if (this.sniffed || this.looksLike === "other") return "";
    const text = this.#decoder.end();
    this.#base = read;
    this.#decoder = this.#createDecoder(this.looksLike === "utf-8" ? "utf-8" : this.#options.encoding);
    return text;
  }

  /** The decoder cannot await its fallback, so the detector is loaded as soon as a guess becomes possible. */
  async #prepareGuess(): Promise<void> {
    if (this.looksLike === "other" && !this.sniffed && this.#options.encoding === undefined) {
      this.#repair ??= await import("selvage/repair");
    }
  }

  #createDecoder(encoding: string | undefined): Decoder {
    return createDecoder({
      encoding,
      fallback: (sample) => this.#guess(sample),
      onInvalid: this.#options.replaceInvalid ? "replace" : "throw",
      keepBom: this.#base > 0,
    });
  }

  #guess(sample: Uint8Array): string {
    // NULs at the very end are only padding.
    this.binary = sample.subarray(0, sample.findLastIndex(Boolean)).includes(0);
    if (this.binary) return "iso-8859-1";
    const encoding = this.#repair!.guessEncoding(sample, { locale: this.#options.locale });
    if (this.#options.onGuess) this.#options.onGuess(encoding);
    else note(`${displayName(this.#file)}: guessed ${encoding}; pass --from ${encoding} to confirm it`);
    return encoding;
  }

  #reword({ offset, encoding, reason }: DecodeError): Failure {
    const at = `byte ${this.#base + offset}`;
    const replace = "pass --replace-invalid";
    if (reason === "mixed") {
      return new Failure(
        `${at}: UTF-16 or binary data follows the text`,
        "split the file there, or name one encoding with --from",
      );
    }
    if (reason === "truncated") {
      return new Failure(`${at}: ends inside a character of ${encoding}`, `get the whole file, or ${replace}`);
    }
    // --from cannot overrule a BOM.
    const mend = this.sniffed?.source === "bom" ? "mend the file there" : "name the real encoding with --from";
    return new Failure(`${at}: not valid ${encoding}`, `${mend}, or ${replace}`);
  }
}
