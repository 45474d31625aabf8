import { part } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Label } from "../base/labels";
import type { Readers } from "../codecs/codec";
import { CONTEXT, SAMPLE_SIZE } from "./sample/sampler";
import { byteByByte, type ReadLegacy, readAsUnknown } from "./utf8/read-legacy";
import type { Legacy } from "./verdict";
import { WINDOW } from "./window";

/** Gives the sample for a guess, if there is legacy text. `near` is the text around the first byte in doubt. */
export type TakeSample = (near: Uint8Array) => Uint8Array | undefined;

/** The `fallback` option for one input. If it is a function, it is called once at most. */
export class Fallback {
  #name: string | undefined;

  constructor(
    private readonly readers: Readers,
    private readonly option: Label | ((sample: Uint8Array) => Label),
    private readonly takeSample: TakeSample,
  ) {
    if (typeof option !== "function") this.#name = readers.nameOf(option, "fallback");
  }

  /** The encoding, if the option is a label or the function has been called. */
  get name(): string | undefined {
    return this.#name;
  }

  mayBe(name: string): boolean {
    return this.#name === undefined || this.#name === name;
  }

  /** The encoding for legacy text that shows at `offset`. */
  choose(bytes: Uint8Array, offset: number): Legacy {
    const { option, readers } = this;
    if (this.#name === undefined && typeof option === "function") {
      const near = around(bytes, offset, WINDOW);
      const sample = this.takeSample(near) ?? new Uint8Array(around(bytes, offset, SAMPLE_SIZE - CONTEXT));
      this.#name = readers.nameOf(option(sample), "the result of fallback");
    }
    const name = this.#name!;
    const isMixable = name !== "utf-8" && encodingNamed(name).asciiCompatible;
    return { name, isMixable, read: isMixable ? wordReader(readers, name) : readAsUnknown };
  }
}

function wordReader(readers: Readers, name: string): ReadLegacy {
  const read = readers.open(name, { strict: false, controlGlyphs: false });
  const readWord: ReadLegacy = (word) => {
    const { text, used } = read(word, true);
    return used < word.length ? `${text}\ufffd` : text;
  };
  return encodingNamed(name).codec === "single-byte" ? byteByByte(readWord) : readWord;
}

/**
 * The bytes from a little before `offset` to `length` after it. If that cuts the text, it ends before a space or
 * a control byte, which no encoding has inside a character. Even ISO-2022-JP does not, whose escapes start with one.
 */
function around(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const start = Math.max(0, offset - CONTEXT);
  if (bytes.length < offset + length) return part(bytes, start);
  let end = offset + length - 1;
  while (end > offset && bytes[end]! > 0x20) end--;
  return part(bytes, start, end > offset ? end : offset + length);
}
