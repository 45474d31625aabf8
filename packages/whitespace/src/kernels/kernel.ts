import type { ListedSet } from "../listed-set";

/** The most UTF-16 units that a kernel takes at once. At two bytes each, they fit in one page of its memory. */
export const BLOCK_LENGTH = 16_384;

/** A WebAssembly module that takes the members of a set out of a block of text. A block is never empty. */
export interface Kernel {
  /** Chooses the set for the calls that follow. */
  load(set: ListedSet): void;
  remove(block: string): string;
  /** Puts one U+0020 for each run of members, but none for a run that began before the block. */
  collapse(block: string, state: { inRun: boolean }): string;
}

/** Returns a module's exports. Throws where WebAssembly, or a feature that the module uses, is missing or forbidden. */
export function instantiate<Exports>(hex: string, options?: { builtins: string[] }): Exports {
  const code = Uint8Array.from(hex.match(/../g)!, (pair) => Number.parseInt(pair, 16));
  // TypeScript does not know the second argument.
  const Module: new (code: BufferSource, options?: object) => WebAssembly.Module = WebAssembly.Module;
  // Firefox wants an object of imports even when all of them are builtins.
  return new WebAssembly.Instance(new Module(code, options), {}).exports as Exports;
}
