import { noBytes, part } from "./bytes";

/** Bytes that a stream holds back. Holding them takes linear time however small the chunks are. */
export class ByteQueue {
  #store: Uint8Array = noBytes;
  #length = 0;

  /** What is held, then `chunk`. When nothing is held that is `chunk` itself, not a copy. */
  with(chunk: Uint8Array): Uint8Array {
    return this.#length === 0 ? chunk : this.append(chunk);
  }

  /** Holds a copy of `chunk` too, and returns all that is held. */
  append(chunk: Uint8Array): Uint8Array {
    const length = this.#length + chunk.length;
    if (length > this.#store.length) {
      const larger = new Uint8Array(length + this.#length);
      larger.set(this.#store);
      this.#store = larger;
    }
    this.#store.set(chunk, this.#length);
    this.#length = length;
    return part(this.#store, 0, length);
  }

  /** Holds `bytes`, which `with` last returned, from `start` on. */
  hold(bytes: Uint8Array, start: number): void {
    if (start === 0 && this.#length > 0) return;
    // A copy, as the caller may reuse its chunk.
    this.#store = start < bytes.length ? new Uint8Array(part(bytes, start)) : noBytes;
    this.#length = this.#store.length;
  }
}
