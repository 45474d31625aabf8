/** Compares a stream of bytes with what is made from it, and holds only the stretch by which one is ahead. */
export class Difference {
  /** Whether the two are already known to differ. */
  found = false;
  readonly #before: Uint8Array[] = [];
  readonly #after: Uint8Array[] = [];

  /** Takes the next of the original bytes. */
  before(bytes: Uint8Array): void {
    this.#add(this.#before, bytes);
  }

  /** Takes the next of the new bytes. */
  after(bytes: Uint8Array): void {
    this.#add(this.#after, bytes);
  }

  /** Whether they differ, once both have ended. */
  end(): boolean {
    this.found ||= this.#before.length > 0 || this.#after.length > 0;
    return this.found;
  }

  #add(queue: Uint8Array[], bytes: Uint8Array): void {
    if (this.found || bytes.length === 0) return;
    // A copy, since the chunk may be overwritten.
    queue.push(Buffer.from(bytes));
    while (!this.found && this.#before.length > 0 && this.#after.length > 0) {
      const length = Math.min(this.#before[0]!.length, this.#after[0]!.length);
      this.found = Buffer.compare(shift(this.#before, length), shift(this.#after, length)) !== 0;
    }
  }
}

/** The bytes that are not ASCII whitespace. */
export function withoutWhitespace(bytes: Uint8Array): Uint8Array {
  const rest = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i]!;
    if (byte !== 0x20 && (byte < 0x09 || byte > 0x0d)) rest[length++] = byte;
  }
  return rest.subarray(0, length);
}

function shift(queue: Uint8Array[], length: number): Uint8Array {
  const head = queue.shift()!;
  if (length < head.length) queue.unshift(head.subarray(length));
  return head.subarray(0, length);
}
