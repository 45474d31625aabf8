// The fast path for reading long text in a single-byte page. WebAssembly checks no bounds, so it looks the bytes up 1.6
// times as fast as JavaScript, the copies included. The small entry points do without it.

import { between, node } from "@selvage/bytes";
import type { Read } from "./codec";
import { lookUpKernel } from "./look-up.generated";
import { type Kernel, littleEndianHost, loadKernel } from "./runtime";
import { unitsFor, unitsToString } from "./scratch";
import { asLatin1, decodingTable, type Page } from "./single-byte";

/** For fewer bytes, the copies cost more than they save. */
const FEWEST_BYTES = 2048;
/** So many bytes and their units stay in the processor's fast caches. */
const BLOCK = 16_384;
/** Where the kernel has them in its memory. The table is at the start. */
const BYTES = 512;
const UNITS = BYTES + BLOCK;

interface Exports {
  lookUp(length: number): void;
}

const getKernel = /* @__PURE__ */ loadKernel<Exports>(lookUpKernel);

/** Reads as `plain` does, and leaves short text and errors to it. */
export function quickPageReader({ name, asciiCompatible }: Page, packed: string, plain: Read): Read {
  return (bytes, strict, final) => {
    const kernel = bytes.length >= FEWEST_BYTES && littleEndianHost && getKernel();
    if (!kernel) return plain(bytes, strict, final);
    const table = decodingTable(packed);
    const text = (node && asciiCompatible && asLatin1(name, bytes)) || lookUpInBlocks(kernel, bytes, table);
    const isInvalid = strict && table.includes(0xfffd) && text.includes("\ufffd");
    return isInvalid ? plain(bytes, strict, final) : { text, used: bytes.length };
  };
}

function lookUpInBlocks({ memory, exports }: Kernel<Exports>, bytes: Uint8Array, table: Uint16Array): string {
  const units = unitsFor(bytes.length);
  new Uint16Array(memory.buffer).set(table);
  for (let start = 0; start < bytes.length; start += BLOCK) {
    const block = between(bytes, start, Math.min(bytes.length, start + BLOCK));
    memory.set(block, BYTES);
    exports.lookUp(block.length);
    units.set(new Uint16Array(memory.buffer, UNITS, block.length), start);
  }
  return unitsToString(units, bytes.length);
}
