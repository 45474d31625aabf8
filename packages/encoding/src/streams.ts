// These classes hold a TransformStream, as the platform's TextDecoderStream does. Extending it would make Node load
// its web streams whenever this package is imported.
import { checkString } from "@selvage/arguments";
import { findBom, mayBecomeMark, stripBom } from "./bom";
import { type Bytes, concat, noBytes, toBytes } from "./bytes";
import type { Decoder } from "./decoder";
import type { Encoder } from "./encoder";
import type { Sniffed } from "./sniffing/sniffer";

interface Converter<In, Out> {
  write(chunk: In): Out;
  end(): Out;
}

/** A pair of web streams around a converter. It passes on no empty chunk. */
export class ConverterStream<In, Out extends string | Uint8Array> {
  readonly readable: ReadableStream<Out>;
  readonly writable: WritableStream<In>;

  constructor(converter: Converter<In, Out>) {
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

  /** The encoding, once it is chosen. */
  get encoding(): string | undefined {
    return this.#decoder.encoding;
  }

  /** The encoding, with how it was known and the length of the BOM, once it is chosen. */
  get sniffed(): Sniffed | undefined {
    return this.#decoder.sniffed;
  }
}

export class EncoderStream extends ConverterStream<string, Uint8Array<ArrayBuffer>> {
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
 * @example
 * ```js
 * const body = new Blob([Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)]).stream().pipeThrough(new StripBomStream());
 * new Uint8Array(await new Response(body).arrayBuffer()); // => Uint8Array.of(0x61)
 * ```
 */
export class StripBomStream<T extends string | Uint8Array = Uint8Array> extends ConverterStream<T, T> {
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

function textStripper(): Converter<string, string> {
  let head: string | undefined = "";
  const end = (): string => {
    const text = stripBom(head ?? "");
    head = undefined;
    return text;
  };
  return {
    write(chunk: string): string {
      checkString(chunk, "chunk");
      if (head === undefined) return chunk;
      head += chunk;
      return mayBecomeMark(head) ? "" : end();
    },
    end,
  };
}

function byteStripper(): Converter<Bytes, Uint8Array> {
  let head: Uint8Array | undefined = noBytes;
  const end = (): Uint8Array => {
    const bytes = stripBom(head ?? noBytes);
    head = undefined;
    return bytes;
  };
  return {
    write(chunk: Bytes): Uint8Array {
      const bytes = toBytes(chunk, "chunk");
      if (head === undefined) return bytes;
      head = concat(head, bytes);
      return findBom(head, false) === undefined ? noBytes : end();
    },
    end,
  };
}
