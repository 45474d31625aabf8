import { noBytes, toBytes } from "@selvage/bytes";
import { ByteList } from "../base/byte-list";
import type { Bytes } from "../base/bytes";
import type { Label } from "../base/labels";
import { Lifetime } from "../base/lifetime";
import { type DecodeOptions, toDecodeOptions } from "../base/options";
import type { Readers } from "../codecs/codec";
import { HEAD_SIZE, sampleOf } from "../detect/sample/sampler";
import type { Sniffed } from "../detect/verdict";
import { ChunkReading } from "./in-chunks";
import { setUp } from "./setup";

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

export function decoderWith(readers: Readers, options: DecodeOptions | Label = {}): Decoder & { flush(): string } {
  /** The first bytes, where a declaration would be. A `fallback` function gets that with the text in doubt. */
  const head = new ByteList();
  const setup = setUp(readers, toDecodeOptions(options), (near) => sampleOf([near], head.bytes));
  const reading = new ChunkReading(setup);
  const lifetime = new Lifetime("decoder");
  return {
    write(chunk: Bytes): string {
      const bytes = toBytes(chunk, "chunk");
      if (setup.fallback && setup.fallback.name === undefined) head.add(bytes.subarray(0, HEAD_SIZE - head.length));
      return lifetime.step(() => reading.take(bytes, "more"));
    },
    flush: (): string => lifetime.step(() => reading.take(noBytes, "pause")),
    end: (): string => lifetime.finish(() => reading.take(noBytes, "end")) ?? "",
    get encoding(): string | undefined {
      return reading.sniffed?.encoding;
    },
    get sniffed(): Sniffed | undefined {
      return reading.sniffed;
    },
  };
}
