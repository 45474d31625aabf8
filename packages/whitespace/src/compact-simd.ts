import type { CharSetLike } from "./char-set";
import { createKernel, type Kernel } from "./kernel";
import { ListedSet } from "./listed-set";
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

/** Removes or collapses on the SIMD kernel. Returns undefined where the runtime or the set rules that out. */
export function compactSimd(text: string, set: CharSetLike, collapse: boolean): string | undefined {
  if (!(set instanceof ListedSet)) return undefined;
  if (engine === undefined) engine = start();
  if (engine === null || (engine.loaded !== set && !load(engine, set))) return undefined;

  const { kernel, transit } = engine;
  let end = text.length;
  // The kernel keeps the first member of each run, so it must not see the last run.
  if (collapse) while (end > 0 && set.has(text.charCodeAt(end - 1))) end--;

  let result = "";
  for (let start = 0; start < end; start += BLOCK_LENGTH) {
    const block = text.slice(start, Math.min(start + BLOCK_LENGTH, end));
    const follows = start === 0 || set.has(text.charCodeAt(start - 1)) ? 1 : 0;
    const asBytes = transit.write(block);
    const length = asBytes
      ? kernel.compactBytes(block.length, Number(collapse), follows)
      : kernel.compactUnits(block.length, Number(collapse), follows);
    result += length === block.length && !collapse ? block : transit.read(length, asBytes);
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

function load(engine: Engine, set: ListedSet): boolean {
  const { bits } = set;
  // The kernel sees units, not code points, so a set with an astral member or a surrogate is not for it.
  if (bits.length > 0x10000 / 8 || bits.subarray(0xd800 / 8, 0xe000 / 8).some(Boolean)) return false;
  new Uint8Array(engine.kernel.memory.buffer).set(bits, engine.kernel.BITMAP.value);
  engine.kernel.learn(bits.length / 32);
  engine.loaded = set;
  return true;
}
