import { between } from "@selvage/bytes";
import { isLowSurrogate } from "@selvage/strings";
import { pairingKernel } from "./pairing.generated";
import { loadKernel } from "./runtime";

/** Node 18 and Hermes lack these methods. */
interface WellFormedness {
  isWellFormed?(): boolean;
  toWellFormed?(): string;
}

/** With the `u` flag a pair is one character, so only a lone surrogate is in this range. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;
/** For replacing. Babel, as in React Native, rewrites the pattern above to take in the character before it too. */
const PAIRS_AND_LONE_SURROGATES = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

export function isWellFormed(text: string): boolean {
  return (text as WellFormedness).isWellFormed?.() ?? !LONE_SURROGATE.test(text);
}

export function toWellFormed(text: string): string {
  return (
    (text as WellFormedness).toWellFormed?.() ??
    text.replace(PAIRS_AND_LONE_SURROGATES, (_, pair?: string) => pair ?? "\ufffd")
  );
}

/** Whether the number is a code point that text may hold. */
export function isScalar(value: number): boolean {
  return value < 0xd800 || (value > 0xdfff && value <= 0x10ffff);
}

/** For shorter text, the call costs more than it saves. */
const SHORTEST_TEXT = 256;
/** The kernel's 64 KiB of memory, minus room for the zeros after the text. */
const BLOCK = 65_280;

const getKernel = /* @__PURE__ */ loadKernel<{ isPaired(length: number): number }>(pairingKernel);

/** Such text has no surrogate. For a string held at one byte a character, the engine answers without looking. */
export function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

/**
 * `isWellFormed(text)`, given also the text's UTF-16LE bytes. Without the kernel, reading or writing 64 KB of Russian
 * takes 3 times as long on Node 20.
 */
export function isWellPaired(text: string, bytes: Uint8Array): boolean {
  if (text.length < SHORTEST_TEXT) return isWellFormed(text);
  const kernel = getKernel();
  if (kernel === null) return isWellFormed(text);

  if (isLowSurrogate(text.charCodeAt(0))) return false;
  for (let start = 0; start < bytes.length; start += BLOCK) {
    // One unit more than the block, for a pair that straddles its end.
    const block = between(bytes, start, Math.min(bytes.length, start + BLOCK + 2));
    kernel.memory.set(block);
    kernel.memory.fill(0, block.length, block.length + 66);
    if (!kernel.exports.isPaired(Math.min(block.length, BLOCK))) return false;
  }
  return true;
}
