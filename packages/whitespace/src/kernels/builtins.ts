import type { ListedSet } from "../listed-set";
import { builtinsHex } from "./builtins.generated";
import { instantiate, type Kernel } from "./kernel";

/** The exports of kernel/builtins.wat, which says what each does. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly removeFromCopy: (text: string) => string;
  readonly removeFromString: (text: string) => string;
  readonly collapse: (text: string, inRun: boolean) => string;
}

/**
 * The kernel for runtimes without `Buffer`. Throws where the JS String Builtins are missing.
 * In Chromium it removes from 1,024 characters 3 to 5 times as fast as a regular expression.
 */
export function createBuiltinsKernel(): Kernel {
  const wasm = instantiate<Exports>(builtinsHex, { builtins: ["js-string"] });
  const stays = new Uint8Array(wasm.memory.buffer).fill(1);
  const tables = new WeakMap<ListedSet, Uint8Array>();
  let loadedLength = 0;
  return {
    load(set: ListedSet): void {
      const table = tables.get(set) ?? tableOf(set);
      tables.set(set, table);
      stays.set(table);
      stays.fill(1, table.length, loadedLength);
      loadedLength = table.length;
    },
    // Reading the string itself is 1.3 times as fast in Chromium, and 2 to 5 times as slow in Firefox.
    remove: isChromium() ? wasm.removeFromString : wasm.removeFromCopy,
    collapse: (block, { inRun }) => wasm.collapse(block, inRun),
  };
}

/** A wrong answer costs only speed. */
function isChromium(): boolean {
  return typeof navigator === "object" && /Chrome\//.test(navigator.userAgent);
}

/** A byte for each bit of the set's bitmap: 0 for a member, and 1 for a unit that stays. */
function tableOf({ bits }: ListedSet): Uint8Array {
  const table = new Uint8Array(bits.length * 8).fill(1);
  for (let i = 0; i < bits.length; i++) {
    if (bits[i] === 0) continue;
    for (let bit = 0; bit < 8; bit++) if (bits[i]! & (1 << bit)) table[i * 8 + bit] = 0;
  }
  return table;
}
