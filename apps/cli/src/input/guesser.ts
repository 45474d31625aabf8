import { createDecoder, declaredEncoding } from "selvage";
import { note } from "../output/stderr";
import type { ReadOptions } from "./options";

/** Guesses the legacy encoding of one file, and tells the user. */
export class Guesser {
  #guessEncoding: typeof import("selvage/repair").guessEncoding | undefined;
  /** The guess, until later text is found to contradict it. */
  #standing: string | undefined;

  constructor(
    private readonly name: string,
    private readonly options: ReadOptions,
  ) {}

  get isLoaded(): boolean {
    return this.#guessEncoding !== undefined;
  }

  /** A decoder cannot await its fallback, so this must be done as soon as a guess becomes possible. */
  async load(): Promise<void> {
    this.#guessEncoding ??= (await import("selvage/repair")).guessEncoding;
  }

  guess(sample: Uint8Array): string {
    const encoding = this.#best(sample);
    this.#standing = encoding;
    // What a document says of itself, with nothing against it, is more than a guess.
    if (declaredEncoding(sample) === encoding) return encoding;
    if (this.options.onGuess) this.options.onGuess(encoding);
    else note(`${this.name}: guessed ${encoding}; pass --from ${encoding} to confirm it`);
    return encoding;
  }

  /** Warns, once, if a sample of more of the input reads differently in the encoding that suits it best. */
  review(sample: Uint8Array | undefined): void {
    const guessed = this.#standing;
    if (guessed === undefined || sample === undefined) return;
    const better = this.#best(sample);
    if (better === guessed || read(sample, better) === read(sample, guessed)) return;
    this.#standing = undefined;
    note(`${this.name}: later text looks like ${better}, but was read as ${guessed}; run again with --from ${better}`);
  }

  #best(sample: Uint8Array): string {
    return this.#guessEncoding!(sample, { locale: this.options.locale });
  }
}

function read(sample: Uint8Array, encoding: string): string {
  return createDecoder({ encoding, onInvalid: "replace" }).write(sample);
}
