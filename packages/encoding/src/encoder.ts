import { checkString } from "@selvage/arguments";
import { marks } from "./bom";
import type { Write, Writers } from "./codecs/codec";
import { isHighSurrogate, isWellFormed } from "./codecs/surrogates";
import { EncodeError, hex } from "./errors";
import type { Label } from "./labels";
import { Lifetime } from "./lifetime";
import { checkEncodeOptions, type EncodeOptions } from "./options";

/**
 * Encodes one text chunk by chunk. However it is cut, the bytes and any error are those of one call to `encode`.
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
  /** The bytes that are certain so far. */
  write(text: string): Uint8Array<ArrayBuffer>;
  /** The rest of the bytes, such as ISO-2022-JP's closing escape. Throws if the text stopped inside a surrogate pair. */
  end(): Uint8Array<ArrayBuffer>;
  /** The name of the encoding. */
  readonly encoding: string;
}

/** The work of an `Encoder`. */
export class Encoding {
  readonly #write: Write;
  readonly #onUnmappable: EncodeOptions["onUnmappable"];
  #owesBom: boolean;
  /** A high surrogate that ended the last chunk. */
  #carried = "";
  #offset = 0;
  /** Whether the encoding has a character, for those that have been asked about. */
  #known: Map<string, boolean> | undefined;

  constructor(
    private readonly writers: Writers,
    readonly name: string,
    options: EncodeOptions,
    private readonly mend = "pass onUnmappable to replace it",
  ) {
    checkEncodeOptions(options);
    this.#write = writers.open(name);
    this.#onUnmappable = options.onUnmappable;
    this.#owesBom = options.bom === true && name in marks;
  }

  take(chunk: string, final: boolean): Uint8Array<ArrayBuffer> {
    let text = this.#carried + chunk;
    this.#carried = !final && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
    if (this.#carried) text = text.slice(0, -1);

    let bom = "";
    if (this.#owesBom && (text !== "" || final)) {
      this.#owesBom = false;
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
    let { mend } = this;
    const onUnmappable = this.#onUnmappable;
    if (onUnmappable) {
      const replacement: unknown = onUnmappable(character);
      checkString(replacement, "the result of onUnmappable");
      if (Array.from(replacement).every((each) => this.#has(each))) return replacement;
      mend = "make onUnmappable return text that it has";
    }
    const kind = isWellFormed(character) ? "" : "the lone surrogate ";
    const message = `${this.name} cannot hold ${kind}U+${hex(character.codePointAt(0)!, 4)} at offset ${offset}: ${mend}`;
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

export function encodeWith(
  writers: Writers,
  text: string,
  encoding: Label,
  options: EncodeOptions = {},
): Uint8Array<ArrayBuffer> {
  checkString(text, "text");
  return new Encoding(writers, writers.nameOf(encoding, "encoding"), options).take(text, true);
}

export function encoderWith(writers: Writers, label: Label, options: EncodeOptions = {}): Encoder {
  const encoding = new Encoding(writers, writers.nameOf(label, "encoding"), options);
  const lifetime = new Lifetime("encoder");
  return {
    write(text: string): Uint8Array<ArrayBuffer> {
      checkString(text, "text");
      return lifetime.step(() => encoding.take(text, false));
    },
    end: (): Uint8Array<ArrayBuffer> => lifetime.finish(() => encoding.take("", true)) ?? new Uint8Array(0),
    encoding: encoding.name,
  };
}
