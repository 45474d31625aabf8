import { between, noBytes } from "@selvage/bytes";
/**
 * Binary input: any buffer, or any view of one (a Node `Buffer` too).
 *
 * @example
 * ```js
 * decode(new DataView(Uint8Array.of(0x61, 0x62).buffer, 1)); // => "b"
 * ```
 */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/**
 * A `Uint8Array` over an `ArrayBuffer`, never over shared memory, so that `Blob` and `fetch` take it. It is spelled
 * this way because TypeScript before 5.7 has no type argument for `Uint8Array`.
 */
export type NewBytes = ReturnType<Uint8Array["slice"]>;

/** A list that shrinks gives back its memory, if it has so many bytes to spare. */
const LARGE = 1 << 22;

/** Bytes that are gathered piece by piece, in linear time however small the pieces are. */
export class ByteList {
  #store: Uint8Array = noBytes;
  length = 0;

  /** A view that is good until the list changes. */
  get bytes(): Uint8Array {
    return between(this.#store, 0, this.length);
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
    const start = this.length - count;
    if (this.#store.length > LARGE + 4 * count) this.#store = this.#store.slice(start, this.length);
    else this.#store.copyWithin(0, start, this.length);
    this.length = count;
  }
}
