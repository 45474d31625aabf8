import { sliceOf, unitAt } from "@selvage/strings";
import { BLOCK_LENGTH } from "../kernels/kernel";
import { loadBuiltinsKernel, loadSimdKernel } from "../kernels/load";
import type { ListedSet } from "../listed-set";
import type { Mode } from "./mode";

/** Removes or collapses in WebAssembly, a block at a time. Returns undefined where no kernel can run. */
export function compactInBlocks(text: string, set: ListedSet, mode: Mode): string | undefined {
  const kernel = loadSimdKernel(set) ?? loadBuiltinsKernel(set);
  if (kernel === null) return undefined;

  let result = "";
  for (let start = 0, { length } = text; start < length; start += BLOCK_LENGTH) {
    const block = length <= BLOCK_LENGTH ? text : sliceOf(text, start, start + BLOCK_LENGTH);
    result +=
      mode === "remove"
        ? kernel.remove(block)
        : kernel.collapse(block, { inRun: start === 0 || set.has(unitAt(text, start - 1)) });
  }
  return result;
}
