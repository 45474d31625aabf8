import { Transform, type TransformCallback, type TransformOptions } from "node:stream";
import type { Label } from "../base/labels";
import type { DecodeOptions, EncodeOptions } from "../base/options";
import type { Sniffed } from "../detect/head";
import { createDecoder, createEncoder } from "../full-api";
import { byteStripper, type Converter } from "./converter";

/**
 * `decode` as a Node stream: bytes go in and strings come out. Its `sniffed` property tells the encoding, once that is
 * chosen. Bad bytes destroy the stream with a `DecodeError`, whose offset counts from the first chunk.
 *
 * @throws {UnknownEncodingError | TypeError} At once, if a label or an option is wrong.
 * @example
 * ```js
 * const stream = decodeStream("shift_jis");
 * stream.end(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b));
 * (await stream.toArray()).join(""); // => "日本"
 * ```
 */
export function decodeStream(options?: DecodeOptions | Label): Transform & { readonly sniffed: Sniffed | undefined } {
  const decoder = createDecoder(options);
  // With `decodeStrings`, Node would turn a string into UTF-8, and we would read that in the wrong encoding.
  const stream = toTransform(decoder, { decodeStrings: false, encoding: "utf8" });
  const sniffed = { get: (): Sniffed | undefined => decoder.sniffed };
  return Object.defineProperty(stream, "sniffed", sniffed) as ReturnType<typeof decodeStream>;
}

/**
 * `encode` as a Node stream: strings go in and buffers come out. A character that the encoding lacks destroys the
 * stream with an `EncodeError`, unless `onUnmappable` replaces it. An ordinary stream before this one turns its
 * strings into Buffers, which is a `TypeError`: call `setEncoding("utf8")` on that stream.
 *
 * @throws {UnknownEncodingError | TypeError} At once, if the label or an option is wrong.
 * @example
 * ```js
 * const stream = encodeStream("windows-1252");
 * stream.end("5 €");
 * [...Buffer.concat(await stream.toArray())]; // => [0x35, 0x20, 0x80]
 * ```
 */
export function encodeStream(encoding: Label, options?: EncodeOptions): Transform {
  const encoder = createEncoder(encoding, options);
  const write = (chunk: string): Uint8Array => encoder.write(refuseBuffer(chunk));
  return toTransform({ write, end: () => encoder.end() }, { decodeStrings: false });
}

/** Node's streams hold bytes unless they are told otherwise, so a string that passes through one arrives as a Buffer. */
function refuseBuffer(chunk: string): string {
  if (typeof chunk === "string") return chunk;
  throw new TypeError(
    "encodeStream takes strings but got a Buffer, since an ordinary stream turns its strings into Buffers: " +
      'call setEncoding("utf8") on the stream before this one, or put decodeStream between the two',
  );
}

/**
 * `stripBom` as a Node stream of bytes. The mark may be cut across chunks. Input without one passes unchanged.
 *
 * @throws {TypeError} From `write`, as with any Node stream of bytes, if a chunk is neither bytes nor a string.
 * @example
 * ```js
 * const stream = stripBomStream();
 * stream.end(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61));
 * [...Buffer.concat(await stream.toArray())]; // => [0x61]
 * ```
 */
export function stripBomStream(): Transform {
  return toTransform(byteStripper(), {});
}

function toTransform<In>(converter: Converter<In, string | Uint8Array>, options: TransformOptions): Transform {
  return new Transform({
    ...options,
    transform: (chunk: In, _encoding, done) => report(() => converter.write(chunk), done),
    flush: (done) => report(() => converter.end(), done),
  });
}

function report(convert: () => string | Uint8Array, done: TransformCallback): void {
  let output: string | Uint8Array;
  try {
    output = convert();
  } catch (error) {
    done(error as Error);
    return;
  }
  // Outside the `try`, since this runs the listeners, and their errors are not ours.
  done(null, output.length > 0 ? output : undefined);
}
