// Splitting at a set that has no surrogate and no astral member. It first finds the edges, where fields start and end,
// and then cuts the text. On 1,024 characters this is about 4 times as fast as the plain version with the SIMD kernel,
// and up to twice as fast without it.

import { sliceOf, unitAt } from "@selvage/strings";
import { BLOCK_LENGTH } from "./kernels/kernel";
import { loadSimdKernel } from "./kernels/load";
import type { ListedSet } from "./listed-set";

/** Up to here, copying the text into the kernel costs more than it saves. */
const SHORT = 32;

/** Where the edges go when no kernel finds them. */
let scratch: Uint16Array | undefined;

export function splitUnits(text: string, set: ListedSet): string[] {
  const { length } = text;
  if (length <= BLOCK_LENGTH) return splitBlock(text, set);
  const fields: string[] = [];
  for (let start = 0; start < length; start += BLOCK_LENGTH) {
    const more = splitBlock(sliceOf(text, start, start + BLOCK_LENGTH), set);
    const cutsField = start > 0 && !set.has(unitAt(text, start - 1)) && !set.has(unitAt(text, start));
    if (cutsField) more[0] = fields.pop()! + more[0]!;
    for (const field of more) fields.push(field);
  }
  return fields;
}

function splitBlock(block: string, set: ListedSet): string[] {
  const kernel = block.length > SHORT ? loadSimdKernel(set) : null;
  if (kernel) return cut(block, kernel.edges, kernel.findEdges(block));
  scratch ??= new Uint16Array(BLOCK_LENGTH + 1);
  return cut(block, scratch, findEdges(block, set, scratch));
}

/** Writes each offset at which members and other characters meet, and returns how many there are. */
function findEdges(block: string, { bits }: ListedSet, edges: Uint16Array): number {
  const { length } = block;
  const limit = bits.length * 8;
  // This and `member` are 1 or 0, so that a sum can take the place of a branch that is often mispredicted.
  let previous = 1;
  let count = 0;
  for (let at = 0; at < length; at++) {
    const unit = unitAt(block, at);
    const member = unit < limit ? (bits[unit >> 3]! >> (unit & 7)) & 1 : 0;
    edges[count] = at;
    count += member ^ previous;
    previous = member;
  }
  return count;
}

/** If `count` is odd, the last field runs to the end of the block. */
function cut(block: string, edges: Uint16Array, count: number): string[] {
  edges[count] = block.length;
  const fields = new Array<string>((count + 1) >> 1);
  for (let i = 0; i < fields.length; i++) fields[i] = sliceOf(block, edges[2 * i]!, edges[2 * i + 1]!);
  return fields;
}
