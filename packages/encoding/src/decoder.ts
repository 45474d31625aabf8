import { Judge } from "@selvage/evidence";
import { CHECK_BOM, CHECK_ENCODING, FIX_UTF16, NAME_IT, READ_PARTS } from "./advice";
import { ByteQueue } from "./byte-queue";
import { type Bytes, noBytes, part, toBytes } from "./bytes";
import type { Readers } from "./codecs/codec";
import type { Label } from "./labels";
import { Lifetime } from "./lifetime";
import { PartsReading } from "./mixed/parts-reading";
import { SectionsReading } from "./mixed/sections";
import { NarrowReading } from "./narrow-reading";
import { type DecodeOptions, toDecodeOptions } from "./options";
import type { Advice, Pass } from "./reading";
import { isMixable, isUtf16, Setup } from "./setup";
import { type Narrow, type Sniffed, sniffHead, unmarked } from "./sniffing/head";

/**
 * Decodes one input chunk by chunk. However it is cut, the text and any error are the same. They are also those of one
 * call to `decode`, except that with a `fallback` a decoder chooses after 64 KiB, where `decode` sees all of the input.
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
  /**
   * The text that is certain so far, which may be "". The chunk may be reused afterwards.
   *
   * @throws {DecodeError} At a bad byte. Its offset counts from the first chunk.
   * @throws {TypeError} If `chunk` is not bytes, or the decoder has ended.
   * @example
   * ```js
   * createDecoder("utf-8").write(Uint8Array.of(0x61, 0xc3)); // => "a"
   * ```
   */
  write(chunk: Bytes): string;
  /**
   * The rest of the text, or "" if there is none.
   *
   * @throws {DecodeError} If the input stopped inside a character, or the rest has a bad byte.
   * @example
   * ```js
   * const decoder = createDecoder({ fallback: 1252 });
   * decoder.write(Uint8Array.of(0xe9)) + decoder.end(); // => "é"
   * ```
   */
  end(): string;
  /** The encoding, once it is chosen. Until then, only ASCII comes out. */
  readonly encoding: string | undefined;
  /** The encoding, with how it was known and the length of the BOM, once it is chosen. */
  readonly sniffed: Sniffed | undefined;
}

/** Holds bytes back until the head of the input has been judged, then hands them to the pass that fits it. */
class Decoding implements Pass {
  #held: ByteQueue | undefined;
  #pass: Pass | undefined;

  constructor(private readonly setup: Setup) {}

  take(chunk: Uint8Array, final: boolean): string {
    if (this.#pass) return this.#pass.take(chunk, final);
    const { setup } = this;
    const bytes = this.#held?.with(chunk) ?? chunk;
    const head = sniffHead(bytes, final, setup.given);
    if (head === undefined) {
      this.#held ??= new ByteQueue();
      this.#held.hold(bytes, 0);
      return "";
    }
    const skipped = typeof head === "string" || setup.settings.keepBom ? 0 : head.bomLength;
    this.#held = undefined;
    this.#pass = typeof head === "string" ? openNarrow(setup, head) : openKnown(setup, head, skipped);
    return this.#pass.take(part(bytes, skipped), final);
  }
}

function openNarrow(setup: Setup, narrow: Narrow): Pass {
  if (setup.fallback === undefined) return openKnown(setup, unmarked("utf-8", "content"), 0);
  const pass = new NarrowReading(setup, narrow, 0);
  return setup.onInvalid === "fallback" ? openSections(setup, undefined, 0, pass) : pass;
}

function openKnown(setup: Setup, sniffed: Sniffed, offset: number): Pass {
  const { encoding } = sniffed;
  setup.sniffed = sniffed;
  if (setup.onInvalid !== "fallback" || !isMixable(encoding)) return setup.open(encoding, offset, adviceFor(sniffed));
  if (isUtf16(encoding)) return openSections(setup, encoding, offset, undefined);
  return openSections(setup, undefined, offset, new PartsReading(setup, new Judge(), offset, 0));
}

function openSections(setup: Setup, utf16: string | undefined, offset: number, first: Pass | undefined): Pass {
  const open = (name: string | undefined, start: number): Pass =>
    name === undefined ? new NarrowReading(setup, "clearly narrow", start) : setup.open(name, start, FIX_UTF16);
  return new SectionsReading(setup, open, utf16, offset, first);
}

function adviceFor({ encoding, source }: Sniffed): Advice {
  const afterAscii = source === "bom" ? CHECK_BOM : source === "given" ? CHECK_ENCODING : NAME_IT;
  if (encoding === "utf-8") return { afterAscii, afterOther: READ_PARTS };
  return isUtf16(encoding) && source !== "given" ? READ_PARTS : afterAscii;
}

export function decodeWith(readers: Readers, bytes: Bytes, options: DecodeOptions | Label = {}): string {
  const input = toBytes(bytes, "bytes");
  const setup = new Setup(readers, toDecodeOptions(options));
  if (setup.fallback) setup.fallback.whole = [input];
  return new Decoding(setup).take(input, true);
}

export function decoderWith(readers: Readers, options: DecodeOptions | Label = {}): Decoder {
  const setup = new Setup(readers, toDecodeOptions(options));
  const decoding = new Decoding(setup);
  const lifetime = new Lifetime("decoder");
  return {
    write(chunk: Bytes): string {
      const bytes = toBytes(chunk, "chunk");
      setup.fallback?.see(bytes);
      return lifetime.step(() => decoding.take(bytes, false));
    },
    end: (): string => lifetime.finish(() => decoding.take(noBytes, true)) ?? "",
    get encoding(): string | undefined {
      return setup.sniffed?.encoding;
    },
    get sniffed(): Sniffed | undefined {
      return setup.sniffed;
    },
  };
}
