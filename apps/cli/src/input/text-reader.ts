import { isAscii } from "node:buffer";
import { createDecoder, DecodeError, type DecodeOptions, isBinary, type Sniffed } from "selvage";
import { knownWorkingTreeEncoding } from "../files/git/attributes";
import { note } from "../output/stderr";
import { decodeFailure } from "./decode-failure";
import { canBeMixed, type ReadOptions, type Setup, setupFor } from "./decoder-setup";
import { formOf, likelyInstead } from "./form";
import { Guesser } from "./guesser";
import { type Block, Blocks, withoutLeadingBoms } from "./lines";
import { TICK } from "./pipe";
import type { Source } from "./source";

/** For a caller that wants to know more, or to act where the reader would only tell the user. */
export interface Listener {
  /** Sees each chunk before it is decoded. */
  onBytes?(bytes: Uint8Array): void;
  onGuess?(encoding: string): void;
  /** The file does not seem to be in the encoding that was named. */
  onDoubt?(likely: string): void;
}

type Decoder = ReturnType<typeof createDecoder>;

const LF = 0x0a;
const AS_BINARY: Setup = { options: { encoding: "utf-8", onInvalid: "replace" } };

/** One pass over one file: the only place where bytes become text. */
export class TextReader {
  /** Set if the bytes are no text. They are then read as UTF-8, as far as that goes. */
  binary = false;
  readonly #guesser: Guesser;
  #setup: Setup | undefined;
  #decoder: Decoder | undefined;
  #isAsciiSoFar = true;
  /** Where in the input the decoder started. */
  #offset = 0;

  constructor(
    readonly source: Source,
    private options: ReadOptions,
    private readonly listener: Listener = {},
  ) {
    this.#guesser = new Guesser(source, options.locale);
  }

  /** May be undefined for as long as all of the text has been ASCII. */
  get sniffed(): Sniffed | undefined {
    const sniffed = this.#decoder?.sniffed;
    if (!sniffed || sniffed.source === "bom") return sniffed;
    // In parts, the encoding of --from is the decoder's fallback.
    const source = sniffed.encoding === this.options.encoding ? "given" : (this.#setup!.source ?? sniffed.source);
    return { ...sniffed, source };
  }

  /** Whether the bytes are ASCII throughout. On a pipe, that is so far. */
  get isAscii(): boolean {
    return this.#isAsciiSoFar && this.source.form === "ascii";
  }

  /** The text after the BOM, in pieces that are cut anywhere. */
  async *texts(): AsyncGenerator<string> {
    const { source } = this;
    let read = 0;
    let endsLine = true;
    for await (const chunk of source.chunks()) {
      if (chunk === TICK) {
        yield this.#decode((decoder) => decoder.flush());
        continue;
      }
      this.listener.onBytes?.(chunk);
      this.#isAsciiSoFar &&= isAscii(chunk);
      if (!this.#decoder) this.#use(this.#choose(chunk));
      // A small file is one call, so no message comes in mid-line.
      if (source.whole) return yield this.#decode((decoder) => decoder.end(chunk));
      // Decoders take turns only between two lines, where neither has half of a character.
      const { later } = this.#setup!;
      const turn = later && !endsLine ? chunk.indexOf(LF) + 1 : 0;
      const turns = later && (endsLine || turn > 0) && formOf([chunk.subarray(turn)], false) === "other";
      if (turns) {
        yield this.#decode((decoder) => decoder.end(chunk.subarray(0, turn)));
        this.#use(later, read + turn);
      }
      const text = this.#decode((decoder) => decoder.write(turns ? chunk.subarray(turn) : chunk));
      if (!source.head) this.#guesser.follow(chunk, this.#decoder!.sniffed !== undefined);
      read += chunk.length;
      endsLine = chunk.at(-1) === LF;
      yield text;
    }
    yield this.#decode((decoder) => decoder.end());
    this.#guesser.review();
  }

  /** The text in whole lines. Tools that each add a BOM leave several, which go too unless `keepsBoms` is set. */
  async *blocks({ keepsBoms = false, skipsNumbers = false } = {}): AsyncGenerator<Block> {
    const blocks = new Blocks({ skipsNumbers });
    let atStart = !keepsBoms;
    for await (const piece of this.texts()) {
      const text: string = atStart ? withoutLeadingBoms(piece) : piece;
      atStart &&= text === "";
      const block = blocks.write(text);
      if (block) yield block;
    }
    const last = blocks.write("", true);
    if (last) yield last;
  }

  #choose(head: Uint8Array): Setup {
    const { source } = this;
    this.binary = this.options.encoding === undefined && (source.head ? source.isBinary() : isBinary(head));
    if (this.options.encoding === undefined) this.#askGit(head);
    return this.binary ? AS_BINARY : setupFor(this.options, source, head, (near) => this.#guesser.guess(near));
  }

  #use(setup: Setup, offset = 0): void {
    this.#setup = setup;
    this.#offset = offset;
    if (setup.likely) this.#doubt(setup.likely);
    const listens = setup.mindsParts || (this.options.goesOn && !this.binary);
    this.#decoder = createDecoder({ ...setup.options, onWarning: listens ? this.#onWarning : undefined });
  }

  /** Git's `working-tree-encoding` stands for `--from`, unless the file has plainly left that encoding. */
  #askGit(head: Uint8Array): void {
    const encoding = knownWorkingTreeEncoding(this.source.attributes);
    if (encoding === undefined) return;
    const likely = likelyInstead(encoding, this.source, head);
    const mixed = this.options.mixed && canBeMixed(encoding);
    if (!likely) this.options = { ...this.options, encoding, encodingBy: ".gitattributes", mixed };
    else if (!this.options.force) this.listener.onDoubt?.(likely);
  }

  /** Takes one step of the decoder. The user hears of a guess before the first text that rests on it. */
  #decode(step: (decoder: Decoder) => string): string {
    try {
      const text = step(this.#decoder!);
      const guess = this.#readsParts || this.sniffed?.source === "fallback" ? this.#guesser.takeNews() : undefined;
      if (guess && this.listener.onGuess) this.listener.onGuess(guess);
      else if (guess) note(`${this.source.name}: guessed ${guess}; pass --from ${guess} to confirm it`);
      return text;
    } catch (error) {
      throw error instanceof DecodeError ? decodeFailure(error, this.#givenBy, this.#readsParts) : error;
    }
  }

  get #givenBy(): ReadOptions["encodingBy"] {
    return this.sniffed?.source === "given" ? (this.options.encodingBy ?? "--from") : undefined;
  }

  get #readsParts(): boolean {
    return this.#setup!.options.onInvalid === "fallback";
  }

  readonly #onWarning: DecodeOptions["onWarning"] = ({ reason, encoding, offset }) => {
    const { force, replaceInvalid, goesOn } = this.options;
    if (reason === "mislabelled") return force || this.#setup!.likely ? undefined : this.#doubt(encoding);
    if (reason === "mixed" ? !this.#setup!.mindsParts : replaceInvalid) return;
    const failure = decodeFailure({ reason, encoding, offset: this.#offset + offset }, this.#givenBy, true);
    if (!goesOn) throw failure;
    const forParts = this.#readsParts ? "each part is read in its own encoding" : failure.advice;
    const outcome = reason === "mixed" ? forParts : "the bad bytes are read as U+FFFD";
    note(`${this.source.name}: ${failure.problem}; ${outcome}`);
  };

  #doubt(likely: string): void {
    const problem = `looks like ${likely}, not ${this.options.encoding}`;
    if (this.listener.onDoubt) this.listener.onDoubt(likely);
    else note(`${this.source.name}: ${problem}; leave out --from if it comes out garbled`);
  }
}
