/** Compares a stream of bytes with what is made from it, and holds only those that have no result yet. */
export class Difference {
  /** Whether the two are already known to differ. */
  found = false;
  readonly #waiting: Uint8Array[] = [];

  /** Takes the next of the original bytes. */
  before(bytes: Uint8Array): void {
    // A copy, since the chunk may be overwritten.
    if (!this.found && bytes.length > 0) this.#waiting.push(Buffer.from(bytes));
  }

  /** Takes the next of the new bytes. Unchanged ones cannot come before their originals. */
  after(bytes: Uint8Array): void {
    for (let at = 0; !this.found && at < bytes.length; ) {
      const old = this.#waiting.shift();
      const length = Math.min(old?.length ?? 0, bytes.length - at);
      this.found = !old || Buffer.compare(old.subarray(0, length), bytes.subarray(at, at + length)) !== 0;
      if (old && length < old.length) this.#waiting.unshift(old.subarray(length));
      at += length;
    }
  }

  /** Whether they differ, once both have ended. */
  end(): boolean {
    this.found ||= this.#waiting.length > 0;
    return this.found;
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
