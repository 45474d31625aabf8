export interface NodeBuffer extends Uint8Array<ArrayBuffer> {
  toString(encoding?: "latin1" | "utf16le"): string;
  write(text: string, offset: number, encoding: "utf16le"): number;
  swap16(): NodeBuffer;
}

/** The part of `node:buffer` that is used here. */
export interface BufferModule {
  Buffer: {
    from(buffer: ArrayBufferLike, offset: number, length: number): NodeBuffer;
    allocUnsafeSlow(length: number): NodeBuffer;
    isBuffer(value: unknown): value is NodeBuffer;
  };
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: "utf8", to: "utf16le"): NodeBuffer;
}

interface Globals {
  process?: { versions?: Record<string, string>; getBuiltinModule?(id: string): BufferModule };
}

/**
 * `node:buffer` on Node 20.16 and later, where it beats `TextDecoder`. Bun and Deno only imitate it, so they go the
 * browser's way.
 */
export const node: BufferModule | undefined = /* @__PURE__ */ (() => {
  const { process } = globalThis as Globals;
  const versions = process?.versions;
  // The version comes first: in Next's edge runtime, getBuiltinModule exists but throws.
  return versions?.node && !versions.bun && !versions.deno ? process?.getBuiltinModule?.("node:buffer") : undefined;
})();

/** The same memory as a `Buffer`. For Node only. */
export function asBuffer(bytes: Uint8Array): NodeBuffer {
  const { Buffer } = node!;
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
