import { wrongType } from "@selvage/arguments";

/**
 * Binary input: any buffer, or any view of one (a Node `Buffer` too).
 *
 * @example
 * ```js
 * decode(new DataView(Uint8Array.of(0x61, 0x62).buffer, 1)); // => "b"
 * ```
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** A view of the same memory. It may be a `Buffer`, whose `slice` does not copy. */
export function toBytes(
  input: Bytes,
  name: string,
  wanted = "a Uint8Array, another view or an ArrayBuffer",
): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // The tag, unlike instanceof, also knows buffers from other realms.
  if (Object.prototype.toString.call(input).endsWith("ArrayBuffer]")) return new Uint8Array(input);
  throw wrongType(name, input, wanted);
}

/** Like `subarray`, but quick on a `Buffer` and free for the whole. */
export function part(bytes: Uint8Array, start: number, end = bytes.length): Uint8Array {
  if (start === 0 && end === bytes.length) return bytes;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}

/** Always a copy. */
export function concat(first: ArrayLike<number>, second: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const noBytes: Uint8Array<ArrayBuffer> = /* @__PURE__ */ new Uint8Array(0);
