import { checkString } from "@selvage/arguments";
import { boms } from "@selvage/encodings";
import { codePointOf, isHighSurrogate } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { EncodeError, hex } from "../base/errors";
import type { EncodeOptions } from "../base/options";
import type { Write } from "./codec";
import { isWellFormed } from "./surrogates";

/** Writes one text in one encoding: adds the mark, joins surrogate pairs that chunks have cut, and counts offsets for errors. */
export class Writing {
  readonly #write: Write;
  readonly #onUnmappable: EncodeOptions["onUnmappable"];
  #needsBom: boolean;
  /** A high surrogate that ended the last chunk. */
  #carried = "";
  #offset = 0;
  /** Whether the encoding has a character, for those that have been asked about. */
  #known: Map<string, boolean> | undefined;

  constructor(
    readonly name: string,
    private readonly open: () => Write,
    { bom = false, onUnmappable }: EncodeOptions,
    private readonly advice = "pass onUnmappable to replace it",
  ) {
    this.#write = open();
    this.#onUnmappable = onUnmappable;
    this.#needsBom = bom && name in boms;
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
      has = this.open()(character, true) !== undefined;
      this.#known.set(character, has);
    }
    return has;
  }
}
