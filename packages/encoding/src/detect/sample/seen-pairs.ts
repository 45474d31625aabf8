import { isWordEnd, viewOf } from "@selvage/bytes";

/** As a neighbour, any of these is as good as another. */
const WORD_ENDS = /* @__PURE__ */ Array.from({ length: 0x80 }, (_, byte) => byte).filter(isWordEnd);
/** For fewer bytes, making a view costs more than it saves. */
const FEWEST_FOR_VIEW = 256;

/** Which bytes have stood side by side. Two ASCII bytes always count as seen. */
export class SeenPairs {
  readonly #seen = new Uint8Array(256 * 256);

  constructor() {
    for (let first = 0; first < 0x80; first++) this.#seen.fill(1, first * 256, first * 256 + 0x80);
  }

  has(first: number, second: number): boolean {
    return this.#seen[first * 256 + second] === 1;
  }

  add(first: number, second: number): void {
    for (const one of alike(first)) for (const other of alike(second)) this.#seen[one * 256 + other] = 1;
  }

  /** The first offset from `start` to `end` whose byte was not seen after the one before it, or `end`. */
  skip(bytes: Uint8Array, start: number, end: number): number {
    let at = end - start < FEWEST_FOR_VIEW ? start : this.#skipByThrees(viewOf(bytes), start, end);
    while (at < end && this.has(bytes[at - 1]!, bytes[at]!)) at++;
    return at;
  }

  /** One read gives three pairs, which about halves the time. */
  #skipByThrees(view: DataView, start: number, end: number): number {
    const seen = this.#seen;
    let at = start;
    for (; at + 3 <= end; at += 3) {
      const four = view.getInt32(at - 1);
      if ((seen[four >>> 16]! & seen[(four >> 8) & 0xffff]! & seen[four & 0xffff]!) === 0) break;
    }
    return at;
  }
}

function alike(byte: number): readonly number[] {
  return isWordEnd(byte) ? WORD_ENDS : [byte];
}
