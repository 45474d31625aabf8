import type { Block } from "../input/lines";
import type { Needle } from "./needle";

/** The indexes of the block's lines that hold the needle, in order. */
export function matchingLines(block: Block, needle: Needle): number[] {
  const indexes: number[] = [];
  if (!needle.nextCandidate) {
    for (let index = 0; index < block.count; index++) if (needle.isIn(block.line(index))) indexes.push(index);
    return indexes;
  }
  for (const offset of candidates(block.text, needle.nextCandidate)) {
    const index = block.indexAt(offset);
    if (needle.candidatesMatch || needle.isIn(block.line(index))) indexes.push(index);
  }
  return indexes;
}

/** How many of the block's lines hold the needle. Where it can, it does not split the block into lines. */
export function countMatchingLines(block: Block, needle: Needle): number {
  if (!needle.nextCandidate || !needle.candidatesMatch) return matchingLines(block, needle).length;
  return candidates(block.text, needle.nextCandidate).length;
}

const LINE_END = /[\r\n]/g;

/** The offset of the first candidate on each line. */
function candidates(text: string, next: (text: string, start: number) => number): number[] {
  const offsets: number[] = [];
  for (let offset = next(text, 0); offset >= 0; offset = next(text, LINE_END.lastIndex)) {
    offsets.push(offset);
    LINE_END.lastIndex = offset;
    if (!LINE_END.test(text)) break;
  }
  return offsets;
}

/** The indexes of the block's other lines, for `-v`. */
export function otherLines(block: Block, indexes: readonly number[]): number[] {
  const others: number[] = [];
  let next = 0;
  for (let index = 0; index < block.count; index++) {
    if (index === indexes[next]) next++;
    else others.push(index);
  }
  return others;
}
