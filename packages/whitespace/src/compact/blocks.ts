import { sliceOf, unitAt } from "@selvage/strings";
import type { ListedSet } from "../listed-set";
import { BLOCK_ADDRESS, BLOCK_LENGTH, createKernel, imageOf, type Kernel } from "./simd-kernel";
import { createTransit, type Transit } from "./transit";

let kernel: Kernel;
/** Undefined until first use, and null where the kernel cannot run. */
let transit: Transit | null | undefined;
/** The set that is in the kernel's memory. */
let loaded: ListedSet | undefined;

/** Removes or collapses on the SIMD kernel. Returns undefined where the runtime lacks it, or it would not pay. */
export function compactSimd(text: string, set: ListedSet, collapse: boolean): string | undefined {
  if (transit === undefined) {
    try {
      kernel = createKernel();
      transit = createTransit(kernel.memory.buffer, BLOCK_ADDRESS);
    } catch {
      transit = null;
    }
  }
  if (!transit?.pays(text, set)) return undefined;
  if (loaded !== set) {
    set.derived.image ??= imageOf(set.bits);
    new Uint8Array(kernel.memory.buffer).set(set.derived.image);
    loaded = set;
  }

  let result = "";
  for (let start = 0, end = text.length; start < end; start += BLOCK_LENGTH) {
    const length = Math.min(BLOCK_LENGTH, end - start);
    const block = sliceOf(text, start, start + length);
    const follows = start === 0 || set.has(unitAt(text, start - 1));
    const asBytes = transit.write(block, length);
    const kept = kernel.compact(length, +asBytes, +collapse, +follows);
    result += kept === length && !collapse ? block : transit.read(kept, asBytes);
  }
  return result;
}
