// These classes hold a TransformStream, as the platform's TextDecoderStream does. Extending it would make Node load
// its web streams whenever this package is imported.

import type { Bytes, NewBytes } from "../base/bytes";
import type { Decoder } from "../decode/decoder";
import type { Sniffed } from "../detect/head";
import type { Encoder } from "../encode/encoder";
import { byteStripper, type Converter, textStripper } from "./converter";

// A project with neither the DOM's types nor Node's lacks these two names. Only a doc comment reaches the declarations.
// biome-ignore-start lint/suspicious/noTsIgnore: most projects have the names, so no error can be expected
/** @ts-ignore */
type WebReadable<T> = ReadableStream<T>;
/** @ts-ignore */
type WebWritable<T> = WritableStream<T>;
// biome-ignore-end lint/suspicious/noTsIgnore: as above

/** A pair of web streams around a converter. It passes on no empty chunk. */
export class ConverterStream<In, Out extends string | Uint8Array> {
  /** The side that the output is read from. */
  readonly readable: WebReadable<Out>;
  /** The side that the input is written to. */
  readonly writable: WebWritable<In>;

  constructor(converter: Converter<In, Out>) {
    if (typeof TransformStream !== "function") {
      throw new ReferenceError(
        "this runtime has no TransformStream, which web streams need: add a polyfill, or use createDecoder and createEncoder",
      );
    }
    const emit = (output: Out, controller: TransformStreamDefaultController<Out>): void => {
      if (output.length > 0) controller.enqueue(output);
    };
    const stream = new TransformStream<In, Out>({
      transform: (chunk, controller) => emit(converter.write(chunk), controller),
      flush: (controller) => emit(converter.end(), controller),
    });
    this.readable = stream.readable;
    this.writable = stream.writable;
  }
}

export class DecoderStream extends ConverterStream<Bytes, string> {
  readonly #decoder: Decoder;

  constructor(decoder: Decoder) {
    super(decoder);
    this.#decoder = decoder;
  }

  /**
   * The name of the encoding, or `undefined` until it is chosen.
   *
   * @example
   * ```js
   * const stream = new DecodeStream();
   * await new Blob([Uint8Array.of(0xff, 0xfe, 0x61, 0)]).stream().pipeThrough(stream).pipeTo(new WritableStream());
   * stream.encoding; // => "utf-16le"
   * ```
   */
  get encoding(): string | undefined {
    return this.#decoder.encoding;
  }

  /**
   * The encoding, with how it was known and the length of the BOM, or `undefined` until it is chosen.
   *
   * @example
   * ```js
   * const stream = new DecodeStream();
   * await new Blob([Uint8Array.of(0xff, 0xfe, 0x61, 0)]).stream().pipeThrough(stream).pipeTo(new WritableStream());
   * stream.sniffed; // => { encoding: "utf-16le", bomLength: 2, source: "bom" }
   * ```
   */
  get sniffed(): Sniffed | undefined {
    return this.#decoder.sniffed;
  }
}

export class EncoderStream extends ConverterStream<string, NewBytes> {
  /** The name of the encoding. */
  readonly encoding: string;

  constructor(encoder: Encoder) {
    super(encoder);
    this.encoding = encoder.encoding;
  }
}

/**
 * `stripBom` as a web stream, of bytes or of strings. The mark may be cut across chunks.
 *
 * @throws {ReferenceError} If the runtime has no `TransformStream`.
 * @example
 * ```js
 * const body = new Blob([Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)]).stream().pipeThrough(new StripBomStream());
 * new Uint8Array(await new Response(body).arrayBuffer()); // => Uint8Array.of(0x61)
 * ```
 */
export class StripBomStream<T extends string | Uint8Array = Uint8Array> extends ConverterStream<T, T> {
  /** Makes a stream for one input. Its first chunk decides whether it takes bytes or strings. */
  constructor() {
    let stripper: Converter<T, T> | undefined;
    super({
      write(chunk: T): T {
        stripper ??= (typeof chunk === "string" ? textStripper() : byteStripper()) as Converter<T, T>;
        return stripper.write(chunk);
      },
      end: (): T => stripper?.end() ?? ("" as T),
    });
  }
}
