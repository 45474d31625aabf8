/** The methods behind `Buffer`'s `write` and `toString`. Bundlers' slow stand-ins for `Buffer` lack them. */
interface NativeBuffer {
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

interface BufferClass {
  from(memory: ArrayBuffer, offset: number): NativeBuffer;
}

/** The runtime's `Buffer`, if it has one that copies any string exactly. */
export function findNativeBuffer(): BufferClass | undefined {
  // Read from the global object, because the bare name makes bundlers add a stand-in.
  const { Buffer: found } = globalThis as unknown as { Buffer?: BufferClass };
  // A Buffer that is built on TextDecoder would lose these.
  const sample = "\ufeff\ud800\0";
  const size = sample.length * 2;
  try {
    const buffer = found?.from(new ArrayBuffer(size), 0);
    buffer?.ucs2Write(sample, 0, size);
    return buffer?.ucs2Slice(0, size) === sample ? found : undefined;
  } catch {
    return undefined;
  }
}
