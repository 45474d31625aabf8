// The runtime's own ways to make a string. Every one of them is faster than building it in JavaScript.

import type { NewBytes } from "../bytes";

interface NodeBuffer extends NewBytes {
  toString(encoding?: "latin1" | "utf16le"): string;
  swap16(): NodeBuffer;
}

/** The part of `node:buffer` that is used here. */
export interface BufferModule {
  Buffer: {
    from(buffer: ArrayBufferLike, offset: number, length: number): NodeBuffer;
    isBuffer(value: unknown): value is NodeBuffer;
  };
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: "utf8", to: "utf16le"): NodeBuffer;
}

interface Globals {
  process?: { versions?: Record<string, string>; getBuiltinModule?(id: string): BufferModule };
}

/** `node:buffer` on Node, where it beats `TextDecoder`. Bun and Deno only imitate it, so they go the browser's way. */
export const node: BufferModule | undefined = /* @__PURE__ */ (() => {
  const { process } = globalThis as Globals;
  return process?.versions?.bun || process?.versions?.deno ? undefined : process?.getBuiltinModule?.("node:buffer");
})();

export const littleEndianHost: boolean = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** The same memory as a `Buffer`. For Node only. */
export function asBuffer(bytes: Uint8Array): NodeBuffer {
  const { Buffer } = node!;
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

type UnicodeName = "utf-8" | "utf-16le" | "utf-16be";

const strictDecoders: Partial<Record<UnicodeName, TextDecoder>> = {};
const looseDecoders: Partial<Record<UnicodeName, TextDecoder>> = {};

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

const SCRATCH_UNITS = 65_536;
let scratch: Uint16Array | undefined;

/** Room for `length` UTF-16 units or more, good until the next call. */
export function unitsFor(length: number): Uint16Array {
  if (length > SCRATCH_UNITS) return new Uint16Array(length);
  scratch ??= new Uint16Array(SCRATCH_UNITS);
  return scratch;
}

/** The string of the first `length` units from `unitsFor`, which hold no lone surrogate. */
export function unitsToString(units: Uint16Array, length: number): string {
  if (node && littleEndianHost) return node.Buffer.from(units.buffer, 0, length * 2).toString("utf16le");
  return decodeNatively(
    littleEndianHost ? "utf-16le" : "utf-16be",
    new Uint8Array(units.buffer, 0, length * 2),
    false,
  )!;
}
