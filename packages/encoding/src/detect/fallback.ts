import { between } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Input } from "../base/input";
import type { Label } from "../base/labels";
import { type Readers, readAll } from "../codecs/codec";
import { CONTEXT, SAMPLE_SIZE } from "./sample/sampler";
import { type ReadLegacy, readAsUnknown } from "./utf8/legacy-page";

/** How many bytes are looked at before the choice between UTF-8 and the fallback. */
export const WINDOW = 65_536;

/** The encoding that the `fallback` option named. */
export interface Legacy {
  readonly name: string;
  /** Whether text in it can have parts in UTF-8. EBCDIC and UTF-16 cannot. */
  readonly isMixable: boolean;
  /** Reads a word, to weigh it. */
  readonly read: ReadLegacy;
}

/** The `fallback` option for one input. If it is a function, it is called once at most. */
export class Fallback {
  #name: string | undefined;

  constructor(
    private readonly readers: Readers,
    private readonly option: Label | ((sample: Uint8Array) => Label),
    /** Gives the sample for a guess, if there is legacy text. `near` is the text around the first bad byte. */
    private readonly takeSample: (near: Uint8Array) => Uint8Array | undefined,
  ) {
    if (typeof option !== "function") this.#name = readers.nameOf(option, "fallback");
  }

  /** The encoding, if the option is a label or the function has been called. */
  get name(): string | undefined {
    return this.#name;
  }

  /** The encoding for legacy text that shows at `offset`. */
  choose(input: Input, offset: number): Legacy {
    const { option, readers } = this;
    if (this.#name === undefined && typeof option === "function") {
      const near = (length: number): Uint8Array => around(input.bytes, offset - input.start, length);
      const sample = this.takeSample(near(WINDOW)) ?? new Uint8Array(near(SAMPLE_SIZE - CONTEXT));
      this.#name = readers.nameOf(option(sample), "the result of fallback");
    }
    return legacyNamed(readers, this.#name!);
  }
}

export function legacyNamed(readers: Readers, name: string): Legacy {
  const { asciiCompatible, codec } = encodingNamed(name);
  if (name === "utf-8" || !asciiCompatible) return { name, isMixable: false, read: readAsUnknown };
  const codecRead = readers.open(name);
  const read: ReadLegacy = (word) => readAll(name, codecRead, word, 0);
  return { name, isMixable: true, read: codec === "single-byte" ? byteByByte(read) : read };
}

/** The same reader for a single-byte page. It asks once for each byte, since a call costs more than a whole word. */
function byteByByte(read: ReadLegacy): ReadLegacy {
  const characters: string[] = [];
  return (bytes) => {
    let text = "";
    for (const byte of bytes) {
      characters[byte] ??= read(Uint8Array.of(byte));
      text += characters[byte];
    }
    return text;
  };
}

/**
 * The bytes from a little before `offset` to `length` after it. If that cuts the text, it ends before a space or
 * a control byte, which no encoding has inside a character. Even ISO-2022-JP does not, whose escapes start with one.
 */
function around(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const start = Math.max(0, offset - CONTEXT);
  if (bytes.length < offset + length) return between(bytes, start);
  let end = offset + length - 1;
  while (end > offset && bytes[end]! > 0x20) end--;
  return between(bytes, start, end > offset ? end : offset + length);
}
