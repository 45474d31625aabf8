import { checkString } from "@selvage/arguments";
import { asksForBom, encodingNamed } from "@selvage/encodings";
import { codePointOf } from "@selvage/strings";
import type { NewBytes } from "./bytes";
import type { Write, Writers } from "./codecs/codec";
import { isHighSurrogate, isWellFormed } from "./codecs/surrogates";
import { EncodeError, hex } from "./errors";
import type { Label } from "./labels";
import { Lifetime } from "./lifetime";
import { checkEncodeOptions, type EncodeOptions } from "./options";

/**
 * Encodes one text chunk by chunk. However the text is cut, the bytes and any error are the same as from one call to `encode`.
 *
 * @example
 * ```js
 * const encoder = createEncoder("utf-16be");
 * encoder.write("a\ud83d"); // => Uint8Array.of(0, 0x61)
 * encoder.write("\ude00"); // => Uint8Array.of(0xd8, 0x3d, 0xde, 0)
 * encoder.end(); // => new Uint8Array(0)
 * ```
 */
export interface Encoder {
  /**
   * Takes the next chunk, and returns the bytes that are certain so far. That may be none.
   *
   * @throws {EncodeError} If the encoding lacks a character, unless `onUnmappable` replaces it.
   * @throws {TypeError} If `text` is not a string, or `end` has been called.
   * @example
   * ```js
   * createEncoder("windows-1251").write("да"); // => Uint8Array.of(0xe4, 0xe0)
   * ```
   */
  write(text: string): NewBytes;
  /**
   * Returns the rest of the bytes, such as the closing escape sequence of ISO-2022-JP. A second call returns none.
   *
   * @throws {EncodeError} If the text stopped inside a surrogate pair, unless `onUnmappable` replaces the half.
   * @example
   * ```js
   * const encoder = createEncoder("iso-2022-jp");
   * encoder.write("日");
   * encoder.end(); // => Uint8Array.of(0x1b, 0x28, 0x42)
   * ```
   */
  end(): NewBytes;
  /** The name of the encoding. */
  readonly encoding: string;
}

/** The state of an `Encoder`: adds the mark, joins surrogate pairs that chunks have cut, and counts offsets for errors. */
export class Writing {
  readonly name: string;
  readonly #write: Write;
  readonly #onUnmappable: EncodeOptions["onUnmappable"];
  #needsBom: boolean;
  /** A high surrogate that ended the last chunk. */
  #carried = "";
  #offset = 0;
  /** Whether the encoding has a character, for those that have been asked about. */
  #known: Map<string, boolean> | undefined;

  constructor(
    private readonly writers: Writers,
    label: Label,
    options: EncodeOptions,
    private readonly advice = "pass onUnmappable to replace it",
  ) {
    this.name = writers.nameOf(label, "encoding");
    checkEncodeOptions(options);
    this.#write = writers.open(this.name);
    this.#onUnmappable = options.onUnmappable;
    this.#needsBom = (options.bom ?? asksForBom(label)) && encodingNamed(this.name).bom.length > 0;
  }

  take(chunk: string, final: boolean): NewBytes {
    let text = this.#carried + chunk;
    this.#carried = !final && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
    if (this.#carried) text = text.slice(0, -1);

    let bom = "";
    if (this.#needsBom && (text !== "" || final)) {
      this.#needsBom = false;
      if (!text.startsWith("\ufeff")) bom = "\ufeff";
    }
    const bytes = this.#write(bom + text, final) ?? this.#write(bom + this.#replaceUnmappable(text), final)!;
    this.#offset += text.length;
    return bytes;
  }

  #replaceUnmappable(text: string): string {
    let result = "";
    let copied = 0;
    let offset = 0;
    for (const character of text) {
      if (!this.#has(character)) {
        result += text.slice(copied, offset) + this.#replacementFor(character, this.#offset + offset);
        copied = offset + character.length;
      }
      offset += character.length;
    }
    return result + text.slice(copied);
  }

  #replacementFor(character: string, offset: number): string {
    let { advice } = this;
    const onUnmappable = this.#onUnmappable;
    if (onUnmappable) {
      const replacement: unknown = onUnmappable(character);
      checkString(replacement, "the result of onUnmappable");
      if (Array.from(replacement).every((each) => this.#has(each))) return replacement;
      advice = "make onUnmappable return text that it has";
    }
    const kind = isWellFormed(character) ? "" : "the lone surrogate ";
    const message = `${this.name} cannot hold ${kind}U+${hex(codePointOf(character), 4)} at offset ${offset}: ${advice}`;
    throw new EncodeError(message, offset, this.name, character);
  }

  #has(character: string): boolean {
    this.#known ??= new Map();
    let has = this.#known.get(character);
    if (has === undefined) {
      // A writer of its own, so that the real one's mode stays as it is.
      has = this.writers.open(this.name)(character, true) !== undefined;
      this.#known.set(character, has);
    }
    return has;
  }
}

export function encodeWith(writers: Writers, text: string, encoding: Label, options: EncodeOptions = {}): NewBytes {
  checkString(text, "text");
  return new Writing(writers, encoding, options).take(text, true);
}

export function encoderWith(writers: Writers, label: Label, options: EncodeOptions = {}): Encoder {
  const writing = new Writing(writers, label, options);
  const lifetime = new Lifetime("encoder");
  return {
    write(text: string): NewBytes {
      checkString(text, "text");
      return lifetime.step(() => writing.take(text, false));
    },
    end: (): NewBytes => lifetime.finish(() => writing.take("", true)) ?? new Uint8Array(0),
    encoding: writing.name,
  };
}
