import { createDecoder, createSampler, declaredEncoding, type Sampler } from "selvage";
import { loadRepair } from "../late";
import { note } from "../output/stderr";
import { displayName } from "./bytes";
import type { Listener, ReadOptions } from "./options";
import type { Source } from "./source";

/** On a pipe, the guess is first reviewed after so many bytes, and then each time that they have doubled. */
const FIRST_REVIEW = 1 << 17;
const SPACE = 0x20;
/** The guess names these in place of the declared encoding, as a browser does. */
const SUPERSETS: Record<string, string> = { "iso-8859-1": "windows-1252", "iso-8859-9": "windows-1254" };

/** Guesses the legacy encoding of one input, and tells the user. */
export class Guesser {
  #guessEncoding: typeof import("selvage/repair").guessEncoding | undefined;
  #guess: string | undefined;
  /** Whether the user has yet to hear of the guess. */
  #isNews = false;
  /** These follow a pipe from its first legacy byte, until later text is found to contradict the guess. */
  #head: Uint8Array | undefined;
  #sampler: Sampler | undefined;
  #followed = 0;
  #reviewAt = FIRST_REVIEW;
  #isContradicted = false;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions,
    private readonly listener: Listener,
  ) {}

  get isLoaded(): boolean {
    return this.#guessEncoding !== undefined;
  }

  /** A decoder cannot await its fallback, so this must be done as soon as a guess becomes possible. */
  async load(): Promise<void> {
    this.#guessEncoding ??= loadRepair().guessEncoding;
  }

  /** `near` is the text around the first legacy byte. Of a regular file, all the rest counts too. */
  guess(near: Uint8Array): string {
    if (this.#guess !== undefined) return this.#guess;
    const sample = (this.source.head && this.source.sample()) ?? near;
    this.#guess = this.#best(sample);
    // What a document says of itself, with nothing against it, is more than a guess.
    const declared = declaredEncoding(sample);
    const isDeclared = declared !== null && [declared, SUPERSETS[declared]].includes(this.#guess);
    // With --mixed, damaged UTF-8 is sampled too, and is then no news.
    this.#isNews = !isDeclared && this.#guess !== "utf-8";
    return this.#guess;
  }

  /** Tells of the guess, once. It is apart from `guess`, after which a decoder may still find the text to be UTF-8. */
  announce(): void {
    if (!this.#isNews) return;
    this.#isNews = false;
    const encoding = this.#guess!;
    if (this.listener.onGuess) this.listener.onGuess(encoding);
    else if (!this.listener.isSilent)
      note(`${displayName(this.source.file)}: guessed ${encoding}; pass --from ${encoding} to confirm it`);
  }

  /** Takes each chunk of a pipe, once it has been decoded. */
  follow(chunk: Uint8Array): void {
    this.#head ??= chunk;
    if (!this.isLoaded || this.#isContradicted) return;
    if (this.#sampler === undefined) {
      this.#sampler = createSampler();
      // The first chunk may have a declaration.
      if (this.#head !== chunk) this.#sampler.write(this.#head);
    }
    this.#sampler.write(chunk);
    this.#followed += chunk.length;
    // A review takes the input to end here, so it must be between two words.
    if (this.#followed < this.#reviewAt || chunk.at(-1)! > SPACE) return;
    this.#reviewAt = 2 * this.#followed;
    this.review();
  }

  /** Warns, once, if the text so far reads differently in the encoding that suits it best. */
  review(): void {
    const sample = this.#guess === undefined || this.#isContradicted ? undefined : this.#sampler?.end();
    if (sample === undefined) return;
    const better = this.#best(sample);
    if (better === this.#guess || read(sample, better) === read(sample, this.#guess!)) return;
    this.#isContradicted = true;
    const problem = `later text looks like ${better}, but was read as ${this.#guess}`;
    note(`${displayName(this.source.file)}: ${problem}; run again with --from ${better}`);
  }

  #best(sample: Uint8Array): string {
    return this.#guessEncoding!(sample, { locale: this.options.locale });
  }
}

function read(sample: Uint8Array, encoding: string): string {
  return createDecoder({ encoding, onInvalid: "replace" }).write(sample);
}
