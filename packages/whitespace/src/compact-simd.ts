import { sliceOf, unitAt } from "@selvage/strings";
import { createKernel, type Kernel } from "./kernel";
import type { ListedSet } from "./listed-set";
import { createTransit, type Transit } from "./transit";

/** In UTF-16 units. At two bytes each, a block fits the kernel's one page of memory. */
export const BLOCK_LENGTH = 16_384;

interface Engine {
  readonly kernel: Kernel;
  readonly transit: Transit;
  /** The set whose bitmap is in the kernel's memory. */
  loaded?: ListedSet;
}

/** Undefined until first use, and null where it cannot run. */
let engine: Engine | null | undefined;

/** Removes or collapses on the SIMD kernel. Returns undefined where the runtime lacks it, or it would not pay. */
export function compactSimd(text: string, set: ListedSet, collapse: boolean): string | undefined {
  if (engine === undefined) engine = start();
  if (!engine?.transit.pays(text, set)) return undefined;
  const { kernel, transit } = engine;
  if (engine.loaded !== set) {
    new Uint8Array(kernel.memory.buffer).set(set.bits, kernel.BITMAP.value);
    kernel.learn(set.bits.length / 32);
    engine.loaded = set;
  }

  let result = "";
  for (let start = 0, end = text.length; start < end; start += BLOCK_LENGTH) {
    const length = Math.min(BLOCK_LENGTH, end - start);
    const block = sliceOf(text, start, start + length);
    const follows = start === 0 || set.has(unitAt(text, start - 1)) ? 1 : 0;
    const asBytes = transit.write(block, length);
    const kept = asBytes
      ? kernel.compactBytes(length, +collapse, follows)
      : kernel.compactUnits(length, +collapse, follows);
    result += kept === length && !collapse ? block : transit.read(kept, asBytes);
  }
  return result;
}

function start(): Engine | null {
  try {
    const kernel = createKernel();
    return { kernel, transit: createTransit(kernel.memory.buffer, kernel.BLOCK.value) };
  } catch {
    return null;
  }
}
