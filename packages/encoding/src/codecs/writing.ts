import { checkString } from "@selvage/arguments";
import { boms } from "@selvage/encodings";
import { codePointOf, isHighSurrogate } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { EncodeError, hex } from "../base/errors";
import type { EncodeOptions } from "../base/options";
import type { Write } from "./codec";
import { isWellFormed } from "./surrogates";

/** A character with the accents that follow it. Korean vowels and final consonants join a letter in the same way. */
const LETTER = /.[\p{M}\u1160-\u11ff]{0,8}/gsu;
/** The end of a chunk, which accents in the next one could change. They can join a sign too: "=" and U+0338 are "≠". */
const LAST_LETTER = /(?:[\p{L}\p{M}\p{S}][\p{M}\u1160-\u11ff]{0,8})?[\ud800-\udbff]?$/u;

/** The same codes read as the first characters by JIS's tables, and as the second by those of Windows and the web. */
const JIS_FORMS = "\u301c\u2016\u2212\u2014¢£¬¥‾";
const WINDOWS_FORMS = "\uff5e\u2225\uff0d\u2015\uffe0\uffe1\uffe2\\~";
const JAPANESE = ["shift_jis", "euc-jp", "iso-2022-jp"];

const MOST_KNOWN = 65_536;

/** Writes one text in one encoding: adds the mark, joins what chunks have cut, and counts offsets for errors. */
export class Writing {
  readonly #write: Write;
  readonly #onUnmappable: EncodeOptions["onUnmappable"];
  readonly #bestFit: boolean;
  #needsBom: boolean;
  /** The end of the last chunk: a high surrogate, or with `bestFit` a letter. */
  #carried = "";
  #offset = 0;
  /** Whether the encoding has a character or a letter, for those that have been asked about. */
  #known: Map<string, boolean> | undefined;

  constructor(
    readonly name: string,
    private readonly open: () => Write,
    { bom = false, bestFit = false, onUnmappable }: EncodeOptions,
    private readonly advice = "pass onUnmappable to replace it",
  ) {
    this.#write = open();
    this.#onUnmappable = onUnmappable;
    // That page has most Vietnamese letters only as a letter and an accent: "ệ" is "ê" and U+0323.
    this.#bestFit = bestFit || name === "windows-1258";
    this.#needsBom = bom && name in boms;
  }

  take(chunk: string, final: boolean): NewBytes {
    let text = this.#carried + chunk;
    this.#carried = final ? "" : this.#unfinished(text);
    if (this.#carried) text = text.slice(0, -this.#carried.length);

    let bom = "";
    if (this.#needsBom && (text !== "" || final)) {
      this.#needsBom = false;
      if (!text.startsWith("\ufeff")) bom = "\ufeff";
    }
    const bytes = this.#write(bom + text, final) ?? this.#write(bom + this.#replaceUnmappable(text), final)!;
    this.#offset += text.length;
    return bytes;
  }

  #unfinished(text: string): string {
    if (this.#bestFit) return LAST_LETTER.exec(text.slice(-32))![0];
    return isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
  }

  #replaceUnmappable(text: string): string {
    let result = "";
    let copied = 0;
    let offset = 0;
    const replace = (length: number, replacement: string): void => {
      result += text.slice(copied, offset) + replacement;
      copied = offset + length;
    };
    for (const letter of this.#bestFit ? text.match(LETTER)! : text) {
      const twin = this.#has(letter) ? letter : this.#twinOf(letter);
      if (twin !== undefined) {
        if (twin !== letter) replace(letter.length, twin);
        offset += letter.length;
        continue;
      }
      for (const character of letter) {
        const { length } = character;
        if (!this.#has(character)) {
          replace(length, this.#twinOf(character) ?? this.#replacementFor(character, this.#offset + offset));
        }
        offset += length;
      }
    }
    return result + text.slice(copied);
  }

  /** With `bestFit`, a spelling of the letter that the encoding has. */
  #twinOf(letter: string): string | undefined {
    if (!this.#bestFit) return undefined;
    const whole = letter.normalize("NFC");
    const apart = letter.normalize("NFD");
    // With one accent apart from the rest, where that is still the same letter.
    const partly = Array.from(apart, (accent) => apart.replace(accent, "").normalize("NFC") + accent);
    const japanese = JAPANESE.includes(this.name) ? WINDOWS_FORMS[JIS_FORMS.indexOf(letter)] : undefined;
    return japanese ?? [whole, ...partly, apart].find((each) => each.normalize("NFC") === whole && this.#has(each));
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

  #has(text: string): boolean {
    this.#known ??= new Map();
    if (this.#known.size > MOST_KNOWN) this.#known.clear();
    let has = this.#known.get(text);
    if (has === undefined) {
      // A writer of its own, so that the real one's mode stays as it is.
      has = this.open()(text, true) !== undefined;
      this.#known.set(text, has);
    }
    return has;
  }
}
