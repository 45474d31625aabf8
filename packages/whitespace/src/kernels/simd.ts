import type { ListedSet } from "../listed-set";
import { instantiate, type Kernel } from "./kernel";
import { findNativeBuffer } from "./native-buffer";
import { simdHex } from "./simd.generated";
import { type Image, imageOf } from "./simd-image";

/** The exports of kernel/simd.ts, which says what each does. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly removeBytes: (length: number) => number;
  readonly removeUnits: (length: number) => number;
  readonly collapseBytes: (length: number, inRun: boolean) => number;
  readonly collapseUnits: (length: number, inRun: boolean) => number;
  readonly findEdges: (length: number) => number;
}

export interface SimdKernel extends Kernel {
  /** Writes into `edges` the offsets at which a field starts or ends, except the block's end. Returns how many. */
  findEdges(block: string): number;
  readonly edges: Uint16Array;
}

const BLOCK_ADDRESS = 0x2080;

/** V8 answers this without a scan when it holds the string at one byte a character. */
const BEYOND_LATIN_1 = /[^\0-\xff]/;

/**
 * The kernel for runtimes with `Buffer`, which copies text in and out. Returns null without `Buffer`, and throws
 * without SIMD. On 1,024 characters it is 4 (Chinese) to 19 (ASCII) times as fast as a regular expression.
 */
export function createSimdKernel(): SimdKernel | null {
  const buffers = findNativeBuffer();
  if (!buffers) return null;
  const { memory, removeBytes, removeUnits, collapseBytes, collapseUnits, findEdges } = instantiate<Exports>(simdHex);
  const bytes = new Uint8Array(memory.buffer);
  const buffer = buffers.from(memory.buffer, BLOCK_ADDRESS);
  const images = new WeakMap<ListedSet, Image>();
  let takesBytes = false;
  return {
    load(set: ListedSet): void {
      const image = images.get(set) ?? imageOf(set);
      images.set(set, image);
      bytes.set(image.bytes);
      takesBytes = image.hasNibbleTables;
    },
    remove(block: string): string {
      const { length } = block;
      if (!takesBytes || BEYOND_LATIN_1.test(block)) {
        buffer.ucs2Write(block, 0, length * 2);
        const kept = removeUnits(length);
        return kept === length ? block : buffer.ucs2Slice(0, kept * 2);
      }
      buffer.latin1Write(block, 0, length);
      const kept = removeBytes(length);
      return kept === length ? block : buffer.latin1Slice(0, kept);
    },
    collapse(block: string, { inRun }: { inRun: boolean }): string {
      const { length } = block;
      if (!takesBytes || BEYOND_LATIN_1.test(block)) {
        buffer.ucs2Write(block, 0, length * 2);
        return buffer.ucs2Slice(0, collapseUnits(length, inRun) * 2);
      }
      buffer.latin1Write(block, 0, length);
      return buffer.latin1Slice(0, collapseBytes(length, inRun));
    },
    findEdges(block: string): number {
      buffer.ucs2Write(block, 0, block.length * 2);
      return findEdges(block.length);
    },
    edges: new Uint16Array(memory.buffer, BLOCK_ADDRESS),
  };
}
