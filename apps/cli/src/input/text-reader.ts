import { createDecoder, DecodeError, type Decoder, detectBom, type Sniffed } from "selvage";
import { Failure } from "../failure";
import { note } from "../output/stderr";
import { displayName } from "./bytes";
import { type Block, toBlocks } from "./lines";
import { TICK } from "./pipe";
import { classify } from "./sample";
import { Source } from "./source";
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

const NOTHING = new Uint8Array(0);

/** Stops the decoder from within its fallback. */
class NotText extends Error {}

/** One pass over one file: the only place where bytes become text. */
export class TextReader {
  /** Set once the bytes prove to be neither Unicode nor text. They are then read as UTF-8, as far as that goes. */
  binary = false;
  readonly #file: string;
  readonly #source: Source;
  readonly #ownsSource: boolean;
  readonly #options: ReadOptions;
  readonly #watch = new Utf8Watch();
  #decoder: Decoder;
  #repair: typeof import("selvage/repair") | undefined;
  /** How many bytes came before the present decoder's first. */
  #base = 0;
  /** What the decoder has not given back, while it has yet to choose an encoding. */
  #held: Uint8Array = NOTHING;

  /** A `Source` stays open afterwards. A file's name is opened and closed here. */
  constructor(source: Source | string, options: ReadOptions) {
    this.#source = typeof source === "string" ? new Source(source) : source;
    this.#ownsSource = this.#source !== source;
    this.#file = this.#source.file;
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

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* this.#source.chunks();
    } finally {
      if (this.#ownsSource) this.#source.close();
    }
  }

  blocks(chunks: AsyncIterable<Uint8Array> = this.chunks()): AsyncGenerator<Block> {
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
    let afterNarrowLine = false;
    for await (const chunk of chunks) {
      if (chunk === TICK) {
        if (afterNarrowLine) yield this.#release(read);
        continue;
      }
      this.#watch.take(chunk);
      if (read > 0 || !detectBom(chunk)) await this.#prepareGuess();
      read += chunk.length;
      afterNarrowLine = chunk.at(-1) === 0x0a && !chunk.includes(0);
      yield this.#feed(chunk, false);
    }
    this.#watch.end();
    await this.#prepareGuess();
    yield this.#feed(NOTHING, true);
  }

  #feed(chunk: Uint8Array, final: boolean): string {
    const run = (bytes: Uint8Array): string => this.#decoder.write(bytes) + (final ? this.#decoder.end() : "");
    if (this.sniffed) return run(chunk);
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    try {
      const text = run(chunk);
      // Until the choice is made, only ASCII comes out.
      this.#held = bytes.subarray(text.length);
      return text;
    } catch (error) {
      if (!(error instanceof NotText)) throw error;
      this.binary = true;
      this.#decoder = createDecoder({ encoding: "utf-8", onInvalid: "replace" });
      return run(bytes);
    }
  }

  /** The decoder waits for 64 KiB before it trusts UTF-8, which after `tail -f` could take days. */
  #release(read: number): string {
    if (this.sniffed || this.#held.length === 0 || this.looksLike === "other") return "";
    const text = this.#feed(NOTHING, true);
    this.#base = read;
    this.#held = NOTHING;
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
    const kind = classify(sample);
    if (kind === "binary") throw new NotText();
    // Any encoding will do, since the decoder goes on to refuse the UTF-16 with its offset.
    if (kind === "text, then UTF-16") return "iso-8859-1";
    const encoding = this.#repair!.guessEncoding(sample, { locale: this.#options.locale });
    if (this.#options.onGuess) this.#options.onGuess(encoding);
    else note(`${displayName(this.#file)}: guessed ${encoding}; pass --from ${encoding} to confirm it`);
    return encoding;
  }

  #reword({ offset, encoding, reason }: DecodeError): Failure {
    const at = `byte ${this.#base + offset}`;
    const replace = "pass --replace-invalid";
    if (reason === "mixed") {
      return new Failure(`${at}: UTF-16 or binary data follows the text`, "split the file there");
    }
    if (reason === "truncated") {
      return new Failure(`${at}: ends inside a character of ${encoding}`, `get the whole file, or ${replace}`);
    }
    // --from cannot overrule a BOM.
    const mend = this.sniffed?.source === "bom" ? "mend the file there" : "name the real encoding with --from";
    return new Failure(`${at}: not valid ${encoding}`, `${mend}, or ${replace}`);
  }
}
