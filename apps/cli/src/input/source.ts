import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { encodingNamed } from "@selvage/encodings";
import { decode, isBinary } from "selvage";
import { Failure } from "../failure";
import { eraseProgress, trackProgress } from "../output/stderr";
import { displayName, STDIN } from "./bytes";
import { readPipe } from "./pipe";

const CHUNK = 1 << 16;

let output: Stats | undefined;

/**
 * The bytes of one file or of standard input. It opens at its first use, and must then be closed. A regular file is
 * read synchronously, as often as needed, and a small one from the disk only once. A pipe can be read once.
 */
export class Source {
  #descriptor: number | undefined;
  #stats: Stats | undefined;
  #head: Buffer | undefined;
  #isBinary: boolean | undefined;
  /** Where the bytes start. A standard input may have been partly read by another program. */
  #start = 0;

  constructor(readonly file: string) {}

  /** The file as it was when it was opened. */
  get stats(): Stats {
    return this.#stats ?? this.#open();
  }

  /** The first 64 KiB of a regular file, or undefined for a pipe. */
  get head(): Buffer | undefined {
    if (!this.#stats) this.#open();
    return this.#head;
  }

  /** All of the bytes, if they fit in the head. */
  get whole(): Buffer | undefined {
    const { head } = this;
    return head && head.length < CHUNK ? head : undefined;
  }

  /** Whether a regular file is no text. `from` matters for an encoding whose bytes are nothing like ASCII. */
  isBinary(from?: string): boolean {
    const { head } = this;
    if (!head) return false;
    this.#isBinary ??= isBinary(head);
    if (!this.#isBinary || from === undefined) return this.#isBinary;
    const { unitWidth, family } = encodingNamed(from);
    if (unitWidth === 1 && family !== "ebcdic") return true;
    return isBinary(Buffer.from(decode(head, { encoding: from, onInvalid: "replace" })));
  }

  /** The bytes from the start, for the work itself. A long read shows its progress. */
  chunks(): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    const { whole } = this;
    return whole ? [whole] : this.#withProgress();
  }

  /** A regular file's bytes from the start, for a look ahead. Each chunk overwrites the one before. */
  scan(): Iterable<Buffer> {
    const { whole } = this;
    if (whole) return [whole];
    const buffer = Buffer.allocUnsafe(CHUNK);
    return this.#stored(() => buffer);
  }

  close(): void {
    if (this.#descriptor !== undefined && this.file !== STDIN) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): Stats {
    this.#descriptor ??= this.file === STDIN ? 0 : openSync(this.file, "r");
    const stats = fstatSync(this.#descriptor);
    if (stats.isFile() && isOutput(stats)) {
      throw new Failure("is also the output", "redirect to another file, or use clean --write");
    }
    // A folder is read too, for the system's error.
    if (stats.isFile() || stats.isDirectory()) this.#head = readHead(this.#descriptor, stats.size);
    if (this.file === STDIN && this.#head?.length === CHUNK) {
      this.#start = Math.max(0, stats.size - CHUNK - countRest(this.#descriptor));
    }
    this.#stats = stats;
    return stats;
  }

  *#stored(nextBuffer: () => Buffer): Generator<Buffer> {
    yield this.#head!;
    for (let position = this.#start + CHUNK; ; ) {
      const buffer = nextBuffer();
      const length = readSync(this.#descriptor!, buffer, 0, CHUNK, position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  }

  async *#withProgress(): AsyncGenerator<Uint8Array> {
    const isStored = this.#head !== undefined;
    const progress = trackProgress(displayName(this.file), isStored ? this.stats.size : undefined);
    let done = 0;
    let drew = false;
    try {
      for await (const chunk of isStored
        ? this.#stored(() => Buffer.allocUnsafe(CHUNK))
        : readPipe(this.#descriptor!)) {
        done += chunk.length;
        drew = progress(done) || drew;
        yield chunk;
      }
    } finally {
      if (drew) eraseProgress();
    }
  }
}

function isOutput({ ino, dev }: Stats): boolean {
  output ??= fstatSync(1);
  return ino !== 0 && ino === output.ino && dev === output.dev;
}

/** Gives less than a chunk only at the end of the file, even if its size is wrong, as in /proc. */
function readHead(descriptor: number, size: number): Buffer {
  let buffer = Buffer.allocUnsafe(Math.min(size + 1, CHUNK));
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += count;
    if (count === 0 || length === size || length === CHUNK) return buffer.subarray(0, length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], CHUNK);
  }
}

/** Node cannot ask a descriptor for its position, but what is left to read tells it. */
function countRest(descriptor: number): number {
  const buffer = Buffer.allocUnsafe(CHUNK);
  let total = 0;
  for (;;) {
    const count = readSync(descriptor, buffer);
    if (count === 0) return total;
    total += count;
  }
}
