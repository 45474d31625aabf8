/** A block that grows past this is halved, so that adding a text moves few others. */
const BLOCK_SIZE = 512;

/** Texts of which no two are equal by `compare`, in order. */
export class SortedSet {
  private readonly compare: (a: string, b: string) => number;
  private readonly blocks: string[][] = [[]];
  /** Whether the latest text belonged at the end. In sorted input the next one does too, which one comparison shows. */
  private isRising = false;

  constructor(compare: (a: string, b: string) => number, texts: readonly string[] = []) {
    this.compare = compare;
    for (const text of texts) this.add(text);
  }

  texts(): string[] {
    return this.blocks.flat();
  }

  /** Gives the text in the set that equals `text`, after adding it if there is none. */
  add(text: string): string {
    const { blocks, compare } = this;
    if (this.isRising) {
      const last = blocks.at(-1)!;
      const order = compare(text, last.at(-1)!);
      if (order === 0) return last.at(-1)!;
      if (order > 0) return this.#insert(text, blocks.length - 1, last.length);
      this.isRising = false;
    }

    // The text belongs in the last block that does not begin after it, or else in the first.
    let blockIndex = 0;
    for (let high = blocks.length - 1; blockIndex < high; ) {
      const middle = (blockIndex + high + 1) >> 1;
      if (compare(text, blocks[middle]![0]!) < 0) high = middle - 1;
      else blockIndex = middle;
    }
    const block = blocks[blockIndex]!;
    let index = 0;
    for (let high = block.length; index < high; ) {
      const middle = (index + high) >> 1;
      const order = compare(text, block[middle]!);
      if (order === 0) return block[middle]!;
      if (order < 0) high = middle;
      else index = middle + 1;
    }
    return this.#insert(text, blockIndex, index);
  }

  #insert(text: string, blockIndex: number, index: number): string {
    const { blocks } = this;
    const block = blocks[blockIndex]!;
    this.isRising = blockIndex === blocks.length - 1 && index === block.length;
    if (index === block.length) block.push(text);
    else block.splice(index, 0, text);
    if (block.length > BLOCK_SIZE) blocks.splice(blockIndex + 1, 0, block.splice(BLOCK_SIZE / 2));
    return text;
  }
}
