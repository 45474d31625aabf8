import { kernelHex } from "./simd-kernel.generated";

/** The exports of kernel/simd.ts, which says what each does. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly compact: (length: number, asBytes: number, collapse: number, follows: number) => number;
}

const LOW_BYTES_ADDRESS = 32;
const BITMAP_ADDRESS = 64;
export const BLOCK_ADDRESS = 0x2040;

/** In UTF-16 units. At two bytes each, a block fits the kernel's one page of memory. */
export const BLOCK_LENGTH = 16_384;

/** Throws where WebAssembly or SIMD is missing or forbidden. */
export function createKernel(): Kernel {
  // Browsers compile synchronously on the main thread only up to 4 KB; the generating script holds it under that.
  const code = Uint8Array.from(kernelHex.match(/../g)!, (pair) => Number.parseInt(pair, 16));
  return new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Kernel;
}

/** How the kernel's memory must begin for a set: the high and low bytes of its members above U+00FF, then its bitmap. */
export function imageOf(bits: Uint8Array): Uint8Array {
  const image = new Uint8Array(BITMAP_ADDRESS + bits.length);
  image.set(bits, BITMAP_ADDRESS);
  for (let i = 32; i < bits.length; i++) {
    if (bits[i]) image[i >> 8]! |= 1 << ((i >> 5) & 7);
    image[LOW_BYTES_ADDRESS + (i & 31)]! |= bits[i]!;
  }
  return image;
}
