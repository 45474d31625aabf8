import { encodingNamed } from "@selvage/encodings";
import {
  ByteList,
  CONTEXT,
  HEAD_SIZE,
  type LegacyEncoding,
  SAMPLE_SIZE,
  Sampler,
  sequenceLength,
  trimSample,
} from "@selvage/evidence";
import { part } from "../bytes";
import type { Readers } from "../codecs/codec";
import type { Label } from "../labels";
import { skipAscii } from "./scan";

/** How many bytes a stream looks ahead before it chooses between UTF-8 and the fallback. */
export const WINDOW = 65_536;

/** The `fallback` option for one input. If it is a function, it is called once at most. */
export class Fallback {
  /** The encoding, once it is known. */
  name: string | undefined;
  /** The sections of the input that may hold legacy text, if all of its bytes are at hand. */
  whole: readonly Uint8Array[] | undefined;
  readonly #readers: Readers;
  readonly #choose: ((sample: Uint8Array) => Label) | undefined;
  /** The first bytes of a stream, where a declaration would be. */
  #head: ByteList | undefined;

  constructor(readers: Readers, option: Label | ((sample: Uint8Array) => Label)) {
    this.#readers = readers;
    if (typeof option === "function") this.#choose = option;
    else this.name = readers.nameOf(option, "fallback");
  }

  /** Takes note of the next chunk of a stream. */
  see(chunk: Uint8Array): void {
    if (this.name !== undefined || this.#head?.length === HEAD_SIZE) return;
    this.#head ??= new ByteList();
    this.#head.add(chunk.subarray(0, HEAD_SIZE - this.#head.length));
  }

  /** The encoding for legacy text that starts at `start`. A stream must have a window of bytes from there, or end. */
  nameFor(bytes: Uint8Array, start: number): string {
    if (this.name === undefined) {
      const choose = this.#choose!;
      const near = part(bytes, Math.max(0, start - CONTEXT), windowEnd(bytes, start));
      const sample = this.#sample(near) ?? new Uint8Array(trimSample(near, SAMPLE_SIZE));
      this.name = this.#readers.nameOf(choose(sample), "the result of fallback");
    }
    return this.name;
  }

  /** The encoding as a `Judge` needs it, if it is known and can be mixed with UTF-8. */
  asLegacy(): LegacyEncoding | undefined {
    const { name } = this;
    if (name === undefined) return undefined;
    const { asciiCompatible, codec } = encodingNamed(name);
    if (!asciiCompatible || codec === "utf-8") return undefined;
    const read = this.#readers.open(name, { strict: true, controlGlyphs: false });
    return {
      isMultiByte: codec !== "single-byte",
      read(word: Uint8Array): string | undefined {
        const { text, used } = read(word, true);
        return used === word.length ? text : undefined;
      },
    };
  }

  #sample(near: Uint8Array): Uint8Array | undefined {
    const sampler = new Sampler(this.whole?.[0] ?? this.#head?.bytes);
    for (const [index, section] of (this.whole ?? [near]).entries()) {
      sampler.write(index === 0 ? part(section, Math.max(0, skipAscii(section, 0) - CONTEXT)) : section);
    }
    return sampler.end();
  }
}

/** Where the window from `start` ends. If that cuts the input, it does not cut a UTF-8 character. */
export function windowEnd(bytes: Uint8Array, start: number): number {
  if (bytes.length < start + WINDOW) return bytes.length;
  const window = part(bytes, start, start + WINDOW);
  for (let end = WINDOW - 3; end < WINDOW; end++) if (sequenceLength(window, end) === 0) return start + end;
  return start + WINDOW;
}
