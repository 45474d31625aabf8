// The fast path of `Utf8Finder`: passes over legacy text in which every valid character is crowded by bad bytes.

import { between } from "@selvage/bytes";
import { loadKernel } from "../../codecs/runtime";
import { skipLegacyKernel } from "./skip-legacy.generated";

/** For fewer bytes, the copy costs more than it saves. */
const FEWEST_BYTES = 128;
/** So many bytes stay in the processor's fastest cache. */
const BLOCK = 16_384;
/** Where the kernel wants them in its memory. */
const TEXT = 16;

const getKernel = /* @__PURE__ */ loadKernel<{ skipLegacy(from: number, length: number): number }>(skipLegacyKernel);

/**
 * Gives a function for these bytes, which is good until the next call. That takes the offset after a bad byte, and
 * gives another such offset, with only crowded characters between the two. The offsets must not go back.
 */
export function legacySkipper(bytes: Uint8Array): (offset: number) => number {
  let start = 0;
  let end = 0;
  return (offset) => {
    const kernel = bytes.length - offset >= FEWEST_BYTES && getKernel();
    if (!kernel) return offset;
    if (end - offset < FEWEST_BYTES) {
      start = offset;
      end = Math.min(offset + BLOCK, bytes.length);
      kernel.memory.set(between(bytes, start, end), TEXT);
    }
    return start + kernel.exports.skipLegacy(offset - start, end - start);
  };
}
