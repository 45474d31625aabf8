import { ByteQueue } from "./byte-queue";
import { type Bytes, noBytes, part, toBytes } from "./bytes";
import type { Readers, ReadSettings } from "./codecs/codec";
import { extendsAscii, type Label } from "./labels";
import { Lifetime } from "./lifetime";
import { type DecodeOptions, type SniffOptions, toDecodeOptions } from "./options";
import { invalidSequence, Reading } from "./reading";
import { refuteUtf8, skipAscii } from "./sniffing/fallback";
import { type Sniffed, Sniffer } from "./sniffing/sniffer";
import { Utf16TailWatch } from "./sniffing/utf16-tail";

/**
 * Decodes one input chunk by chunk. However it is cut, the text and any error are those of one call to `decode`.
 *
 * @example
 * ```js
 * const decoder = createDecoder({ encoding: "utf-8" });
 * decoder.write(Uint8Array.of(0x61, 0xc3)); // => "a"
 * decoder.write(Uint8Array.of(0xa9)); // => "é"
 * decoder.end(); // => ""
 * ```
 */
export interface Decoder {
  /** The text that is certain so far. The chunk may be reused afterwards. */
  write(chunk: Bytes): string;
  /** The rest of the text. Throws if the input stopped inside a character. */
  end(): string;
  /** The encoding, once it is chosen. Until then, only ASCII comes out. */
  readonly encoding: string | undefined;
  /** The encoding, with how it was known and the length of the BOM, once it is chosen. */
  readonly sniffed: Sniffed | undefined;
}

const OR_REPLACE = 'or pass onInvalid: "replace"';
const NAME_IT = `name the real encoding with \`encoding\` or \`fallback\`, ${OR_REPLACE}`;

/** The work of a `Decoder`: holds bytes back until the sniffer has chosen, then hands them to a `Reading`. */
class Decoding {
  readonly sniffer: Sniffer;
  readonly #readers: Readers;
  readonly #settings: ReadSettings;
  readonly #keepBom: boolean;
  readonly #watch: Utf16TailWatch | undefined;
  #held: ByteQueue | undefined;
  /** Reads plain ASCII while the choice is open. */
  #early: Reading | undefined;
  /** How many of the held bytes that has read. They stay as context for the fallback. */
  #done = 0;
  #chosen: Reading | undefined;

  constructor(readers: Readers, options: DecodeOptions) {
    this.sniffer = new Sniffer(readers, options);
    this.#readers = readers;
    this.#settings = { strict: options.onInvalid !== "replace", controlGlyphs: options.controlGlyphs === true };
    this.#keepBom = options.keepBom === true;
    this.#watch = this.#settings.strict && !this.sniffer.wasTold ? new Utf16TailWatch() : undefined;
  }

  take(chunk: Uint8Array, final: boolean): string {
    if (this.#chosen) return this.#chosen.take(chunk, final);
    const { sniffer } = this;
    const bytes = this.#held?.with(chunk) ?? chunk;
    sniffer.examine(bytes, final);

    let ascii = "";
    if (sniffer.plain > this.#done) {
      this.#early ??= this.#open("utf-8", 0, NAME_IT);
      ascii = this.#early.take(part(bytes, this.#done, sniffer.plain), false);
    }
    const { result } = sniffer;
    if (result === undefined) {
      this.#held ??= new ByteQueue();
      this.#held.hold(bytes, sniffer.drop());
      this.#done = sniffer.plain;
      return ascii;
    }
    const skipped = this.#keepBom ? 0 : result.bomLength;
    this.#held = undefined;
    this.#chosen = this.#open(result.encoding, this.#early?.offset ?? skipped, mendFor(result, sniffer.hasFallback));
    return ascii + this.#chosen.take(part(bytes, sniffer.plain + skipped), final);
  }

  #open(name: string, offset: number, mend: string): Reading {
    const read = this.#readers.open(name, this.#settings);
    const watch = this.#watch && extendsAscii(name) ? this.#watch : undefined;
    return new Reading(name, read, offset, this.#settings.strict ? mend : undefined, watch);
  }
}

function mendFor({ source }: Sniffed, hasFallback: boolean): string {
  if (source === "bom") return `cut off the BOM if it is wrong, ${OR_REPLACE}`;
  if (source !== "content") return `correct \`${source === "given" ? "encoding" : source}\`, ${OR_REPLACE}`;
  return hasFallback
    ? `set \`encoding\` (\`fallback\` is not for text that starts as Unicode), ${OR_REPLACE}`
    : NAME_IT;
}

export function decodeWith(readers: Readers, bytes: Bytes, options: DecodeOptions | Label = {}): string {
  const input = toBytes(bytes, "bytes");
  return new Decoding(readers, toDecodeOptions(options)).take(input, true);
}

export function decoderWith(readers: Readers, options: DecodeOptions | Label = {}): Decoder {
  const decoding = new Decoding(readers, toDecodeOptions(options));
  const lifetime = new Lifetime("decoder");
  return {
    write(chunk: Bytes): string {
      const bytes = toBytes(chunk, "chunk");
      return lifetime.step(() => decoding.take(bytes, false));
    },
    end: (): string => lifetime.finish(() => decoding.take(noBytes, true)) ?? "",
    get encoding(): string | undefined {
      return decoding.sniffer.result?.encoding;
    },
    get sniffed(): Sniffed | undefined {
      return decoding.sniffer.result;
    },
  };
}

export function sniffWith(readers: Readers, bytes: Bytes, options: SniffOptions = {}): Sniffed {
  const input = toBytes(bytes, "bytes");
  const sniffer = new Sniffer(readers, options);
  sniffer.examine(input, true);
  const result = sniffer.result!;
  // Without a fallback the sniffer says UTF-8 unseen, and leaves it to the reading to object.
  if (result.source === "content" && result.encoding === "utf-8" && options.onInvalid !== "replace") {
    const offset = refuteUtf8(input, skipAscii(input, 0));
    if (offset >= 0) throw invalidSequence("utf-8", offset, input[offset]!, mendFor(result, sniffer.hasFallback));
  }
  return result;
}
