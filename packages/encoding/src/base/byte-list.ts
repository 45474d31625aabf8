import { noBytes, part } from "@selvage/bytes";

/** Bytes that are gathered piece by piece, in linear time however small the pieces are. */
export class ByteList {
  #store: Uint8Array = noBytes;
  length = 0;

  /** A view that is good until the list changes. */
  get bytes(): Uint8Array {
    return part(this.#store, 0, this.length);
  }

  add(bytes: ArrayLike<number>): void {
    const length = this.length + bytes.length;
    if (length > this.#store.length) {
      const larger = new Uint8Array(length + this.length);
      larger.set(this.bytes);
      this.#store = larger;
    }
    this.#store.set(bytes, this.length);
    this.length = length;
  }

  /** Drops all but the last `count` bytes. */
  keepLast(count: number): void {
    if (count >= this.length) return;
    this.#store.copyWithin(0, this.length - count, this.length);
    this.length = count;
  }
}
