import { orReplace } from "./advice";
import type { Read, Readers, ReadSettings } from "./codecs/codec";
import { extendsAscii } from "./labels";
import { checkDecodeOptions, type DecodeOptions } from "./options";
import { type Advice, Reading, type Watch } from "./reading";
import { Fallback } from "./sniffing/fallback";
import type { Sniffed } from "./sniffing/head";
import { NarrowTailWatch } from "./sniffing/narrow-tail";
import { Utf16TailWatch } from "./sniffing/utf16-tail";

/** The checked options for one input, and what the passes over it share. */
export class Setup {
  readonly given: string | undefined;
  readonly fallback: Fallback | undefined;
  readonly onInvalid: NonNullable<DecodeOptions["onInvalid"]>;
  readonly settings: ReadSettings;
  /** The first choice of an encoding, once it is made. */
  sniffed: Sniffed | undefined;
  readonly #readers: Readers;
  #utf16Watch: Watch | undefined;

  constructor(readers: Readers, options: DecodeOptions) {
    checkDecodeOptions(options);
    const { encoding, fallback, onInvalid = "throw", controlGlyphs = false, keepBom = false } = options;
    this.#readers = readers;
    this.given = encoding === undefined ? undefined : readers.nameOf(encoding, "encoding");
    this.fallback = fallback === undefined ? undefined : new Fallback(readers, fallback);
    this.onInvalid = onInvalid;
    this.settings = { strict: onInvalid !== "replace", controlGlyphs, keepBom };
    if (onInvalid === "fallback" && this.given !== undefined && !isMixable(this.given)) {
      throw new TypeError(
        `encoding is ${this.given}, but onInvalid: "fallback" mixes UTF-8 or UTF-16 with \`fallback\`: pass it as that`,
      );
    }
  }

  /** Starts to read an encoding at `offset` of the input. */
  open(name: string, offset: number, advice: Advice, read: Read = this.#readers.open(name, this.settings)): Reading {
    return new Reading(
      name,
      read,
      offset,
      this.settings.strict ? withLastResort(advice) : undefined,
      this.#watchFor(name),
    );
  }

  #watchFor(name: string): Watch | undefined {
    if (this.onInvalid !== "throw" || this.given !== undefined) return undefined;
    if (isUtf16(name)) return new NarrowTailWatch(name === "utf-16le");
    if (!extendsAscii(name)) return undefined;
    // The ASCII that is read before the choice and the text after it share one watch.
    this.#utf16Watch ??= new Utf16TailWatch();
    return this.#utf16Watch;
  }
}

function withLastResort(advice: Advice): Advice {
  if (typeof advice === "string") return orReplace(advice);
  return { afterAscii: orReplace(advice.afterAscii), afterOther: orReplace(advice.afterOther) };
}

export function isUtf16(name: string): boolean {
  return name === "utf-16le" || name === "utf-16be";
}

/** Whether text in the encoding can have parts in others. */
export function isMixable(name: string): boolean {
  return name === "utf-8" || isUtf16(name);
}
