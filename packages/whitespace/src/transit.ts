/** Carries a block of text into the kernel's memory and out again. This costs more than the kernel does. */
export interface Transit {
  /** Writes `text` with a byte for each character if it can, and says whether it did; else as UTF-16LE. */
  write(text: string): boolean;
  read(length: number, asBytes: boolean): string;
}

/** The methods behind `Buffer`'s `write` and `toString`. Bundlers' slow stand-ins for `Buffer` lack them. */
interface NativeBuffer {
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

/** The quickest transit that this runtime has, over `memory` from `offset` on. */
export function createTransit(memory: ArrayBuffer, offset: number): Transit {
  try {
    const transit = bufferTransit(memory, offset);
    // A Buffer that is built on TextDecoder would lose these.
    const sample = "\ufeff\ud800\0";
    if (transit.read(sample.length, transit.write(sample)) === sample) return transit;
  } catch {
    // There is no native Buffer.
  }
  return webTransit(memory, offset);
}

function bufferTransit(memory: ArrayBuffer, offset: number): Transit {
  const { Buffer } = globalThis as unknown as { Buffer: { from(memory: ArrayBuffer, offset: number): NativeBuffer } };
  const buffer = Buffer.from(memory, offset);
  // V8 answers this without a scan when it holds the string in one byte a character.
  const beyondLatin1 = /[^\0-\xff]/;
  return {
    write(text: string): boolean {
      const asBytes = !beyondLatin1.test(text);
      if (asBytes) buffer.latin1Write(text, 0, text.length);
      else buffer.ucs2Write(text, 0, text.length * 2);
      return asBytes;
    },
    read: (length, asBytes) => (asBytes ? buffer.latin1Slice(0, length) : buffer.ucs2Slice(0, length * 2)),
  };
}

function webTransit(memory: ArrayBuffer, offset: number): Transit {
  const bytes = new Uint8Array(memory, offset);
  const units = new Uint16Array(memory, offset);
  const encoder = new TextEncoder();
  const ascii = new TextDecoder();
  const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
  const beyondAscii = /[^\0-\x7f]/;
  let hasSurrogate = false;
  return {
    write(text: string): boolean {
      if (!beyondAscii.test(text)) {
        encoder.encodeInto(text, bytes);
        return true;
      }
      hasSurrogate = false;
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        units[i] = unit;
        if (unit >> 11 === 0x1b) hasSurrogate = true;
      }
      return false;
    },
    read(length: number, asBytes: boolean): string {
      if (asBytes) return ascii.decode(bytes.subarray(0, length));
      const kept = units.subarray(0, length);
      // TextDecoder would turn a lone surrogate into U+FFFD.
      return hasSurrogate ? String.fromCharCode.apply(null, kept as unknown as number[]) : utf16.decode(kept);
    },
  };
}
