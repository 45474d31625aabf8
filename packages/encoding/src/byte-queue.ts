import { ByteList } from "@selvage/evidence";
import { part } from "./bytes";

/** Bytes that a stream holds back. Holding them takes linear time however small the chunks are. */
export class ByteQueue {
  #list = new ByteList();

  /** What is held, then `chunk`. When nothing is held that is `chunk` itself, not a copy. */
  with(chunk: Uint8Array): Uint8Array {
    if (this.#list.length === 0) return chunk;
    this.#list.add(chunk);
    return this.#list.bytes;
  }

  /** Holds `bytes`, which `with` last returned, from `start` on. */
  hold(bytes: Uint8Array, start: number): void {
    if (start === 0 && this.#list.length > 0) return;
    // A copy, as the caller may reuse its chunk.
    this.#list = new ByteList();
    this.#list.add(part(bytes, start));
  }
}
