import { wrongType } from "@selvage/arguments";
/** A view of the same memory. It may be a `Buffer`, whose `slice` does not copy. */
export function toBytes(
  input: unknown,
  name: string,
  wanted = "a Uint8Array, another view or an ArrayBuffer",
): Uint8Array {
  // Nothing here uses instanceof, which does not know values from another realm, such as a Buffer under Jest.
  if (ArrayBuffer.isView(input)) {
    return isUint8Array(input) ? input : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (Object.prototype.toString.call(input).endsWith("ArrayBuffer]")) return new Uint8Array(input as ArrayBuffer);
  throw wrongType(name, input, wanted);
}

function isUint8Array(view: ArrayBufferView): view is Uint8Array {
  return (view as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Like `subarray`, but quick on a `Buffer`. For the whole range it returns `bytes` itself. */
export function between(bytes: Uint8Array, start: number, end = bytes.length): Uint8Array {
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
