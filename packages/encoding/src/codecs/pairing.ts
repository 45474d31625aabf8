// Checks UTF-16 for lone surrogates. On Node 20, isWellFormed takes 0.8 ns a unit, four times as long as making the
// string; this kernel takes about 0.1 ns, the copy into its memory included.

import { part } from "@selvage/bytes";
import { isLowSurrogate } from "@selvage/strings";
import { loadKernel } from "./kernel";
import { pairingKernel } from "./pairing.generated";
import { isWellFormed } from "./surrogates";

/** For shorter text, the call costs more than it saves. */
const SHORTEST_TEXT = 256;
/** The kernel's 64 KiB of memory, minus room for the zeros after the text. About 5 % faster than blocks of 16 KiB. */
const BLOCK = 65_280;

const getKernel = /* @__PURE__ */ loadKernel<{ isPaired(length: number): number }>(pairingKernel);

/** Such text has no surrogate. For a string held at one byte a character, the engine answers without looking. */
export function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

/** `isWellFormed(text)`, given also the text's UTF-16LE bytes. */
export function isWellPaired(text: string, bytes: Uint8Array): boolean {
  if (text.length < SHORTEST_TEXT) return isWellFormed(text);
  const kernel = getKernel();
  if (kernel === null) return isWellFormed(text);

  if (isLowSurrogate(text.charCodeAt(0))) return false;
  for (let start = 0; start < bytes.length; start += BLOCK) {
    // One unit more than the block, for a pair that straddles its end.
    const block = part(bytes, start, Math.min(bytes.length, start + BLOCK + 2));
    kernel.memory.set(block);
    kernel.memory.fill(0, block.length, block.length + 66);
    if (!kernel.exports.isPaired(Math.min(block.length, BLOCK))) return false;
  }
  return true;
}
