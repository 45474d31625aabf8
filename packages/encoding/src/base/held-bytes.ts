import { part } from "@selvage/bytes";
import { ByteList } from "./byte-list";

/** The bytes that a stream holds back. Call `with` for each chunk, and then `hold`. */
export class HeldBytes {
  #list = new ByteList();

  /** `offset` is where in the whole input the held bytes start. */
  constructor(public offset: number) {}

  /** What is held, then `chunk`. When nothing is held that is `chunk` itself, not a copy. */
  with(chunk: Uint8Array): Uint8Array {
    if (this.#list.length === 0) return chunk;
    this.#list.add(chunk);
    return this.#list.bytes;
  }

  /** Holds `bytes`, which `with` last returned, from `start` on. */
  hold(bytes: Uint8Array, start: number): void {
    this.offset += start;
    if (start === 0 && this.#list.length > 0) return;
    // A copy, as the caller may reuse its chunk.
    this.#list = new ByteList();
    this.#list.add(part(bytes, start));
  }
}
