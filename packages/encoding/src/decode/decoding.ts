import { noBytes } from "@selvage/bytes";
import { ByteList } from "../base/bytes";
import { Input, type Next } from "../base/input";
import { checkDecodeOptions, type DecodeOptions, type DecodeWarning } from "../base/options";
import type { Readers, ReadSettings } from "../codecs/codec";
import { Fallback } from "../detect/fallback";
import type { Sniffed } from "../detect/head";
import { asUtf8, type ChoiceOptions } from "../detect/narrow";
import { HEAD_SIZE, sampleOf } from "../detect/sample/sampler";
import { SectionFinder } from "../detect/wide/sections";
import { canHaveSections, readInput, type Steps } from "./steps";

/** So many bytes stay after their text has come out. A sample, and each search for another encoding, looks back less. */
const LOOK_BACK = 2048;

/** The decoding of one input: its checked options, and how far it has come. This alone holds bytes back. */
export class Decoding implements ChoiceOptions {
  /** The name for the `encoding` option. */
  readonly given: string | undefined;
  readonly fallback: Fallback | undefined;
  readonly onInvalid: ChoiceOptions["onInvalid"];
  readonly onWarning: DecodeOptions["onWarning"];
  readonly lookAhead: number;
  readonly settings: ReadSettings;
  /** The first choice of an encoding. */
  sniffed: Sniffed | undefined;
  /** The offset up to which bytes have become text, and the text that `take` has yet to return. */
  done = 0;
  text = "";

  readonly input: Input = new Input(noBytes, 0, "more");
  readonly #held = new ByteList();
  /** A stream's first bytes, where a declaration would be, for the sample. */
  readonly #head = new ByteList();
  #steps: Steps | undefined;
  readonly #warned: string[] = [];

  constructor(
    readonly readers: Readers,
    options: DecodeOptions,
  ) {
    checkDecodeOptions(options);
    const { encoding, fallback, onInvalid = "throw", onWarning, lookAhead = 0, controlGlyphs, keepBom } = options;
    const given = encoding === undefined ? undefined : readers.nameOf(encoding, "encoding");
    if (onInvalid === "fallback" && given !== undefined && !canHaveSections(given)) {
      throw new TypeError(
        `encoding is ${given}, but onInvalid: "fallback" mixes UTF-8 or UTF-16 with \`fallback\`: pass it as that`,
      );
    }
    this.given = given;
    this.fallback = fallback === undefined ? undefined : new Fallback(readers, fallback, (near) => this.#sample(near));
    this.onInvalid = onInvalid;
    this.onWarning = onWarning;
    this.lookAhead = lookAhead;
    this.settings = { controlGlyphs, keepBom };
  }

  /** The text that is certain so far. The chunk may be reused afterwards. */
  take(chunk: Uint8Array, next: Next): string {
    this.add(chunk, next);
    this.#steps ??= readInput(this);
    this.#steps?.next();
    if (next !== "end") this.#hold();
    const { text } = this;
    this.text = "";
    return text;
  }

  /** Adds a chunk to the input, without reading it. It is copied only if it follows bytes that are held. */
  add(chunk: Uint8Array, next: Next): void {
    const held = this.#held;
    if (this.fallback && !this.fallback.name && (next !== "end" || held.length > 0)) {
      this.#head.add(chunk.subarray(0, HEAD_SIZE - this.#head.length));
    }
    if (held.length > 0) held.add(chunk);
    this.input.bytes = held.length > 0 ? held.bytes : chunk;
    this.input.next = next;
  }

  warn(reason: DecodeWarning["reason"], offset: number, encoding: string): void {
    const { onWarning } = this;
    if (onWarning === undefined || this.#warned.includes(reason)) return;
    this.#warned.push(reason);
    onWarning({ reason, offset, encoding });
  }

  #hold(): void {
    const { input } = this;
    // A named encoding is read with no look back, so its next chunk need not be copied.
    const isPlain = this.given !== undefined && this.onInvalid !== "fallback" && this.onWarning === undefined;
    const start = Math.max(input.start, this.done - (isPlain ? 0 : LOOK_BACK));
    if (this.#held.length > 0) this.#held.keepLast(input.end - start);
    else this.#held.add(input.slice(start));
    input.start = start;
  }

  /** A stream's sample is of the text near the first bad byte. One call's is of all the narrow text. */
  #sample(near: Uint8Array): Uint8Array | undefined {
    if (this.#head.length > 0) return sampleOf([near], this.#head.bytes);
    const { bytes } = this.input;
    if (this.onInvalid !== "fallback") return sampleOf([bytes]);
    const { encoding, bomLength } = this.sniffed ?? asUtf8().sniffed;
    const sections = [...new SectionFinder(encoding, bomLength).find(this.input)];
    return sampleOf(sections.filter(({ utf16 }) => !utf16).map((section) => section.bytes));
  }
}
