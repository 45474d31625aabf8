// The fast path of `findNarrowText`: passes over the units that no narrow text can follow. Decoding 64 KB of Japanese
// with it is about 4 times as fast as with a search of the decoded string.

import { between } from "@selvage/bytes";
import { loadKernel } from "../../codecs/runtime";
import { wideLinesKernel } from "./wide-lines.generated";

/** Takes the offset of a unit, and gives that of the next one that needs judging. The offsets must not go back. */
export type Skip = (offset: number) => number;

/** For fewer bytes, the copy costs more than it saves. */
const FEWEST_BYTES = 64;
/** So many bytes stay in the processor's fastest cache. */
const WINDOW = 16_384;
/** Where the kernel wants them in its memory. */
const TEXT = 16;

const getKernel = /* @__PURE__ */ loadKernel<{
  skipWide(from: number, length: number, lineFeed: number): number;
}>(wideLinesKernel);

/** A `Skip` for these bytes, which is good until the next call. */
export function wideSkipper(bytes: Uint8Array, littleEndian: boolean): Skip {
  const kernel = bytes.length >= FEWEST_BYTES && getKernel();
  if (!kernel) return (offset) => offset;
  let start = 0;
  let end = 0;
  return (offset) => {
    if (offset >= end) {
      start = offset;
      end = Math.min(offset + WINDOW, bytes.length - (bytes.length % 2));
      kernel.memory.set(between(bytes, start, end), TEXT);
    }
    return start + kernel.exports.skipWide(offset - start, end - start, littleEndian ? 0x000a : 0x0a00);
  };
}
