import { createDecoder, createSampler, declaredEncoding, type Sampler } from "selvage";
import { loadRepair } from "../late";
import { note } from "../output/stderr";
import type { Source } from "./source";

/** On a pipe, the guess is first reviewed after so many bytes, and then each time that they have doubled. */
const FIRST_REVIEW = 1 << 17;
const SPACE = 0x20;
/** The guess names these in place of the declared encoding, as a browser does. */
const SUPERSETS: Record<string, string> = { "iso-8859-1": "windows-1252", "iso-8859-9": "windows-1254" };

/** Guesses the legacy encoding of one input. On a pipe, it warns if later text speaks against the guess. */
export class Guesser {
  #guess: string | undefined;
  /** Whether the user has yet to hear of the guess. */
  #isNews = false;
  #sampler: Sampler | undefined;
  #followed = 0;
  #reviewAt = FIRST_REVIEW;
  #hasWarned = false;

  constructor(
    private readonly source: Source,
    private readonly locale: string | undefined,
  ) {}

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

  /** The guess, the first time that it is asked for. A decoder that has made it may still find the text to be UTF-8. */
  takeNews(): string | undefined {
    const news = this.#isNews ? this.#guess : undefined;
    this.#isNews = false;
    return news;
  }

  /** Takes each chunk of a pipe, once it has been decoded. `isChosen` says that the decoder has its encoding. */
  follow(chunk: Uint8Array, isChosen: boolean): void {
    if (this.#hasWarned || (isChosen && this.#guess === undefined)) return;
    this.#sampler ??= createSampler();
    this.#sampler.write(chunk);
    if (this.#guess !== undefined) this.#followed += chunk.length;
    // A review takes the input to end here, so it must be between two words.
    if (this.#followed < this.#reviewAt || chunk.at(-1)! > SPACE) return;
    this.#reviewAt = 2 * this.#followed;
    this.review();
  }

  /** Warns, once, if the text so far reads differently in the encoding that suits it best. */
  review(): void {
    const sample = this.#guess === undefined || this.#hasWarned ? undefined : this.#sampler?.end();
    if (sample === undefined) return;
    const better = this.#best(sample);
    if (better === this.#guess || read(sample, better) === read(sample, this.#guess!)) return;
    this.#hasWarned = true;
    const problem = `later text looks like ${better}, but was read as ${this.#guess}`;
    note(`${this.source.name}: ${problem}; run again with --from ${better}`);
  }

  #best(sample: Uint8Array): string {
    return loadRepair().guessEncoding(sample, { locale: this.locale });
  }
}

function read(sample: Uint8Array, encoding: string): string {
  return createDecoder({ encoding, onInvalid: "replace" }).write(sample);
}
