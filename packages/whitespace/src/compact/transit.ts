import { sliceOf, unitAt } from "@selvage/strings";
import type { ListedSet } from "../listed-set";

/** Carries a block of text into the kernel's memory and out again, which can cost more than the kernel does. */
export interface Transit {
  /** Whether the journey is likely to beat a regular expression on this text. */
  pays(text: string, set: ListedSet): boolean;
  /** Writes `text` with a byte for each character if it can, and says whether it did; else as UTF-16LE. */
  write(text: string, length: number): boolean;
  read(length: number, asBytes: boolean): string;
}

/** The methods behind `Buffer`'s `write` and `toString`. Bundlers' slow stand-ins for `Buffer` lack them. */
interface NativeBuffer {
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

/** V8 answers this without a scan when it holds the string at one byte a character. */
const beyondLatin1 = /[^\0-\xff]/;

/** The quickest transit that this runtime has, over `memory` from `offset` on. */
export function createTransit(memory: ArrayBuffer, offset: number): Transit {
  try {
    const transit = bufferTransit(memory, offset);
    // A Buffer that is built on TextDecoder would lose these.
    const sample = "\ufeff\ud800\0";
    if (transit.read(3, transit.write(sample, 3)) === sample) return transit;
  } catch {
    // There is no native Buffer.
  }
  return webTransit(memory, offset);
}

function bufferTransit(memory: ArrayBuffer, offset: number): Transit {
  const { Buffer } = globalThis as unknown as { Buffer: { from(memory: ArrayBuffer, offset: number): NativeBuffer } };
  const buffer = Buffer.from(memory, offset);
  return {
    pays: () => true,
    write(text: string, length: number): boolean {
      const asBytes = !beyondLatin1.test(text);
      if (asBytes) buffer.latin1Write(text, 0, length);
      else buffer.ucs2Write(text, 0, length * 2);
      return asBytes;
    },
    read: (length, asBytes) => (asBytes ? buffer.latin1Slice(0, length) : buffer.ucs2Slice(0, length * 2)),
  };
}

/** In Chromium, TextEncoder and TextDecoder each take 0.3 µs to get going. */
const SHORTEST_FOR_WEB = 256;
const SAMPLE = 32;

function webTransit(memory: ArrayBuffer, offset: number): Transit {
  const bytes = new Uint8Array(memory, offset);
  const units = new Uint16Array(memory, offset);
  const encoder = new TextEncoder();
  const latin1 = new TextDecoder("latin1");
  const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
  // TextDecoder would change a lone surrogate, or a C1 control, which it reads as windows-1252.
  let isFragile = false;
  return {
    // Two-byte text costs 5 ns a character here, and the expression less than that where spaces are rare.
    pays(text: string, set: ListedSet): boolean {
      if (text.length < SHORTEST_FOR_WEB) return false;
      let members = 0;
      for (let at = 0; at < SAMPLE; at++) members += +set.has(unitAt(text, at));
      return members > 1 || !beyondLatin1.test(text);
    },
    write(text: string, length: number): boolean {
      isFragile = false;
      const asBytes = !beyondLatin1.test(text);
      // Testing all of it for ASCII would take longer than trying.
      const mayBeAscii = asBytes && !/[^\0-\x7f]/.test(sliceOf(text, 0, 4 * SAMPLE));
      if (mayBeAscii && encoder.encodeInto(text, bytes).written === length) return true;
      for (let at = 0; at < length; at++) {
        const unit = unitAt(text, at);
        if (asBytes) bytes[at] = unit;
        else units[at] = unit;
        if (asBytes ? unit >> 5 === 0x80 >> 5 : unit >> 11 === 0xd800 >> 11) isFragile = true;
      }
      return asBytes;
    },
    read(length: number, asBytes: boolean): string {
      const kept = (asBytes ? bytes : units).subarray(0, length);
      return isFragile
        ? String.fromCharCode.apply(null, kept as unknown as number[])
        : (asBytes ? latin1 : utf16).decode(kept);
    },
  };
}
