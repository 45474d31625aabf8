import { isUtf8 } from "node:buffer";
import { DecodeError, detectBom, isBinary, type Sniffed } from "selvage";
import { note } from "../output/stderr";
import { displayName } from "./bytes";
import { decodeFailure } from "./decode-failure";
import { Decoding } from "./decoding";
import { likelyInstead } from "./doubt";
import { Guesser } from "./guesser";
import { type Block, toBlocks } from "./lines";
import { lookAhead } from "./look-ahead";
import { isMixableLegacy, MixedCheck } from "./mixed-check";
import type { Listener, ReadOptions } from "./options";
import { TICK } from "./pipe";
import { type Plan, planFor } from "./plan";
import type { Source } from "./source";
import { Utf8Watch } from "./utf8-watch";

export type { ReadOptions };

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
  #plan: Plan | undefined;
  #decoding: Decoding | undefined;
  #mixedCheck: MixedCheck | undefined;
  #hasBom = false;
  #hasDoubted = false;

  constructor(
    source: Source,
    options: ReadOptions,
    private readonly listener: Listener = {},
  ) {
    this.file = source.file;
    this.#source = source;
    this.#options = options;
    this.#guesser = new Guesser(source, options, listener);
  }

  /** May be undefined for as long as all of the text has been ASCII. */
  get sniffed(): Sniffed | undefined {
    const sniffed = this.#plan?.sniffed ?? this.#decoding?.sniffed;
    // With --mixed, the encoding of --from is the decoder's fallback.
    return sniffed?.source === "fallback" && sniffed.encoding === this.#options.encoding
      ? { ...sniffed, source: "given" }
      : sniffed;
  }

  /** Whether the bytes are UTF-8 throughout. On a pipe, that is so far. */
  get isValidUtf8(): boolean {
    return this.#watch.verdict !== "other";
  }

  /** Whether they are ASCII throughout, or so far. */
  get isAscii(): boolean {
    return this.#watch.verdict === "ascii";
  }

  blocks(): AsyncGenerator<Block> {
    return toBlocks(this.#options.keepExtraBoms ? this.texts() : withoutLeadingBoms(this.texts()));
  }

  /** The text after the BOM, in pieces that are cut anywhere. */
  async *texts(): AsyncGenerator<string> {
    const isPipe = this.#source.head === undefined;
    const isWhole = this.#source.whole !== undefined;
    // A decoder may choose only at the end. A small file waits for that, so that no message comes in mid-line.
    let held = "";
    for await (const chunk of this.#source.chunks()) {
      if (chunk === TICK) {
        yield await this.#decode((decoding) => decoding.flush());
        continue;
      }
      this.listener.onBytes?.(chunk);
      if (isPipe) this.#watch.take(chunk);
      const decoding = this.#decoding ?? (await this.#start(chunk));
      await this.#checkForParts(chunk, { isLast: isWhole });
      const text = await this.#decode(() => decoding.write(chunk));
      if (isPipe) this.#guesser.follow(chunk);
      if (isWhole) held = text;
      else yield text;
    }
    this.#watch.end();
    await this.#checkForParts(NOTHING, { isLast: true });
    if (this.#plan!.checks && this.#watch.verdict === "utf-8") this.#doubt("utf-8");
    const rest = await this.#decode((decoding) => decoding.end(), { isLast: true });
    if (isWhole || rest !== "") yield held + rest;
    this.#guesser.review();
  }

  async #start(head: Uint8Array): Promise<Decoding> {
    const options = this.#options;
    const watch = this.#watch;
    const isPipe = this.#source.head === undefined;
    this.binary = options.encoding === undefined && (isPipe ? isBinary(head) : this.#source.isBinary());
    if (this.binary) {
      this.#plan = { options: { encoding: "utf-8", onInvalid: "replace" } };
      this.#decoding = new Decoding(this.#plan.options);
      return this.#decoding;
    }
    this.#hasBom = detectBom(head) !== null;
    const farApart = isPipe ? undefined : lookAhead(this.#source, watch, options);
    const facts = { head, farApart, hasBadByte: watch.verdict === "other", mayBeLegacy: isPipe || watch.mayBeLegacy };
    if (this.#needsGuesser()) await this.#guesser.load();
    const plan = planFor(options, facts, (near) => this.#guesser.guess(near));
    this.#plan = plan;

    if (plan.checks && facts.mayBeLegacy) this.#mixedCheck = new MixedCheck(plan.checks);
    if (plan.sniffed?.source === "given") this.#doubt(likelyInstead(plan.sniffed.encoding, head, watch.verdict));
    this.#decoding = new Decoding(plan.options, options.goesOn);
    // The UTF-8 comes first and its proof much later, so the proof is fetched before any text comes out garbled.
    if (farApart) await this.#checkAhead();
    return this.#decoding;
  }

  async #checkAhead(): Promise<void> {
    for (const chunk of this.#source.scan()) {
      if (!this.#mixedCheck) return;
      await this.#checkForParts(chunk, { isLast: false });
    }
    await this.#checkForParts(NOTHING, { isLast: true });
  }

  #needsGuesser(): boolean {
    if (!this.#watch.mayBeLegacy || this.#guesser.isLoaded || this.binary) return false;
    const { encoding, mixed } = this.#options;
    if (mixed) return encoding === undefined || !isMixableLegacy(encoding);
    return encoding === undefined && !this.#hasBom && !this.sniffed;
  }

  async #checkForParts(chunk: Uint8Array, { isLast }: { isLast: boolean }): Promise<void> {
    const offset = this.#mixedCheck?.take(chunk, { isLast, hasBadByte: !this.isValidUtf8 && !isUtf8(chunk) });
    if (isLast || offset !== undefined) this.#mixedCheck = undefined;
    if (offset === undefined) return;
    await this.#goOnOrStop({ encoding: this.#plan!.checks!, reason: "mixed", offset });
  }

  /** Takes one step of the decoder. The user hears of a guess before the first text that rests on it. */
  async #decode(step: (decoding: Decoding) => string, { isLast = false } = {}): Promise<string> {
    if (this.#needsGuesser()) await this.#guesser.load();
    const decoding = this.#decoding!;
    try {
      const text = step(decoding);
      if (decoding.readsParts || this.sniffed?.source === "fallback") this.#guesser.announce();
      return text;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const { encoding, reason, offset } = error;
      await this.#goOnOrStop({ encoding, reason, offset: decoding.base + offset });
      return this.#decode(() => (isLast ? decoding.end() : decoding.write(NOTHING)), { isLast });
    }
  }

  /** Throws, or else warns and starts a decoder that forgives more. */
  async #goOnOrStop(error: Pick<DecodeError, "encoding" | "reason" | "offset">): Promise<void> {
    const decoding = this.#decoding!;
    const failure = decodeFailure(error, this.sniffed?.source, decoding.readsParts);
    if (!this.#options.goesOn) throw failure;

    const { encoding: from } = this.#options;
    const { encoding } = error;
    const isLegacy = isMixableLegacy(encoding);
    const mayBeMixed = encoding === "utf-8" ? from !== "utf-8" : error.reason === "mixed";
    const readsParts = mayBeMixed && !decoding.readsParts;
    const outcome = readsParts ? "each part is read in its own encoding" : "the bad bytes are read as U+FFFD";
    note(`${displayName(this.file)}: ${failure.problem}; ${outcome}`);
    if (!readsParts) return decoding.restart({ encoding, onInvalid: "replace" });

    if (!isLegacy) await this.#guesser.load();
    const fallback = isLegacy ? encoding : (near: Uint8Array): string => this.#guesser.guess(near);
    decoding.restart({ encoding: isLegacy ? undefined : encoding, fallback, onInvalid: "fallback" });
  }

  #doubt(likely: string | undefined): void {
    if (likely === undefined || this.#hasDoubted) return;
    this.#hasDoubted = true;
    const { encoding } = this.#options;
    if (this.listener.onDoubt) this.listener.onDoubt(likely);
    else if (!this.listener.isSilent)
      note(
        `${displayName(this.file)}: looks like ${likely}, not ${encoding}; leave out --from if it comes out garbled`,
      );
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
