// The runtime's own ways to convert text. They are faster than JavaScript, but any of them may be missing.

import { node } from "@selvage/bytes";

export const littleEndianHost: boolean = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

type UnicodeName = "utf-8" | "utf-16le" | "utf-16be";

/** A BOM and "é". */
const SAMPLES: Record<UnicodeName, number[]> = {
  "utf-8": [0xef, 0xbb, 0xbf, 0xc3, 0xa9],
  "utf-16le": [0xff, 0xfe, 0xe9, 0],
  "utf-16be": [0xfe, 0xff, 0, 0xe9],
};
/** Bytes that are invalid in all three. */
const INVALID = [0xdc, 0xdc];

const supported: Partial<Record<UnicodeName, boolean>> = {};
const strictDecoders: Partial<Record<UnicodeName, TextDecoder>> = {};
const looseDecoders: Partial<Record<UnicodeName, TextDecoder>> = {};

/** Whether `decodeNatively` can read the encoding. */
export function hasDecoder(name: UnicodeName): boolean {
  supported[name] ??= tryDecoder(name);
  return supported[name];
}

/** Polyfills may ignore their arguments, or throw errors of their own, so a decoder is judged by what it does. */
function tryDecoder(name: UnicodeName): boolean {
  try {
    const decode = (bytes: number[]): string | undefined => decodeNatively(name, Uint8Array.from(bytes), true);
    return decode(SAMPLES[name]) === "\ufeffé" && decode(INVALID) === undefined;
  } catch {
    return false;
  }
}

/** Decodes with `TextDecoder`, which every runtime gets right for Unicode. Returns undefined for bad bytes. */
export function decodeNatively(name: UnicodeName, bytes: Uint8Array, strict: boolean): string | undefined {
  const decoders = strict ? strictDecoders : looseDecoders;
  decoders[name] ??= new TextDecoder(name, { fatal: strict, ignoreBOM: true });
  try {
    return decoders[name].decode(node || isPlain(bytes.buffer) ? bytes : new Uint8Array(bytes));
  } catch (error) {
    // Some runtimes carry what is left of bad input into the decoder's next call.
    decoders[name] = undefined;
    if (strict && (error as Error).name === "TypeError") return undefined;
    throw error;
  }
}

/** Browsers refuse to decode shared and resizable memory. */
function isPlain(buffer: ArrayBufferLike): boolean {
  return buffer instanceof ArrayBuffer && !(buffer as { resizable?: boolean }).resizable;
}

/** A WebAssembly module that is ready to run. */
export interface Kernel<Exports> {
  memory: Uint8Array;
  exports: Exports;
}

/** A function that compiles the code at its first call. It gives null where WebAssembly or SIMD cannot be used. */
export function loadKernel<Exports>(code: readonly number[]): () => Kernel<Exports> | null {
  let kernel: Kernel<Exports> | null | undefined;
  return () => {
    if (kernel !== undefined) return kernel;
    try {
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(code)));
      kernel = { memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer), exports: exports as Exports };
    } catch {
      kernel = null;
    }
    return kernel;
  };
}
