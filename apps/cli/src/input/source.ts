import { type BigIntStats, closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { resolve } from "node:path";
import { createSampler, decode, isBinary } from "selvage";
import { Failure } from "../failure";
import { type Attributes, knownWorkingTreeEncoding } from "../files/git/attributes";
import { isSameFile } from "../output/replace-file";
import { eraseProgress, trackProgress } from "../output/stderr";
import { type Form, formOf, hasAsciiLayout } from "./form";
import { readPipe } from "./pipe";

export const STDIN = "-";

const HEAD = 1 << 16;
/** The text of a larger chunk would be too large for V8's young heap, and slow `find` and `clean` by up to a quarter. */
const CHUNK = 1 << 15;

const LF = 0x0a;

let output: BigIntStats | undefined;

/**
 * The bytes of one file or of standard input. It opens at its first use, and must then be closed. A regular file is
 * read synchronously, as often as needed, and a small one from the disk only once. A pipe can be read once.
 */
export class Source {
  #descriptor: number | undefined;
  #stats: Stats | undefined;
  #head: Buffer | undefined;
  #isBinary: boolean | undefined;
  #form: Form | undefined;
  #attributes: Attributes | undefined;
  /** Where the bytes start. A standard input may have been partly read by another program. */
  #start = 0;

  constructor(
    readonly file: string,
    private readonly attributesOf: (path: string) => Attributes,
  ) {}

  /** What git's attribute files say of it. Throws if they cannot be read, since a rewrite must not miss a rule. */
  requireAttributes(): Attributes {
    this.#attributes ??= this.file === STDIN ? new Map() : this.attributesOf(resolve(this.file));
    return this.#attributes;
  }

  /** The same for reading, which can do without them. */
  get attributes(): Attributes {
    try {
      return this.requireAttributes();
    } catch {
      return new Map();
    }
  }

  /** For messages. */
  get name(): string {
    return displayName(this.file);
  }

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
    return head && head.length < HEAD ? head : undefined;
  }

  /** What the bytes are. A regular file is read ahead for it, so few runs ask. A pipe is judged by its first chunk. */
  get form(): Form {
    this.#form ??= formOf(this.scan(), true);
    return this.#form;
  }

  /** Whether a regular file is no text. `given`, from `--from`, matters for an encoding whose bytes are nothing like ASCII. */
  isBinary(given?: string): boolean {
    const { head } = this;
    if (!head) return false;
    this.#isBinary ??= isBinary(head);
    const from = this.#isBinary ? (given ?? knownWorkingTreeEncoding(this.attributes)) : undefined;
    if (from === undefined || hasAsciiLayout(from)) return this.#isBinary;
    return isBinary(Buffer.from(decode(head, { encoding: from, onInvalid: "replace" })));
  }

  /** The bytes from the start, for the work itself. A long read shows its progress. A chunk may overwrite the one before. */
  chunks(): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    const { whole } = this;
    return whole ? [whole] : this.#withProgress();
  }

  /** A regular file's bytes from the start, for a look ahead. */
  scan(): Iterable<Buffer> {
    const { whole } = this;
    return whole ? [whole] : this.#stored();
  }

  /** The sample of a regular file's legacy text for a guess, if it has any. */
  sample(): Uint8Array | undefined {
    const sampler = createSampler();
    for (const chunk of this.scan()) sampler.write(chunk);
    return sampler.end();
  }

  close(): void {
    if (this.#descriptor !== undefined && this.file !== STDIN) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): Stats {
    this.#descriptor ??= this.file === STDIN ? 0 : openSync(this.file, "r");
    const stats = fstatSync(this.#descriptor);
    if (stats.isFile() && isOutput(this.#descriptor, stats)) {
      throw new Failure("is also the output", "redirect to another file, or use clean --write");
    }
    // A folder is read too, for the system's error.
    if (stats.isFile() || stats.isDirectory()) this.#head = readHead(this.#descriptor, stats.size);
    if (this.file === STDIN && this.#head?.length === HEAD) {
      this.#start = Math.max(0, stats.size - HEAD - countRest(this.#descriptor));
    }
    this.#stats = stats;
    return stats;
  }

  *#stored(): Generator<Buffer> {
    yield this.#head!;
    const buffer = Buffer.allocUnsafe(CHUNK);
    for (let position = this.#start + HEAD; ; ) {
      const count = readSync(this.#descriptor!, buffer, 0, CHUNK, position);
      if (count === 0) return;
      // Stopping after a line saves each later stage from joining two chunks, which takes a sixth of the time.
      const afterLine = buffer.lastIndexOf(LF, count - 1) + 1;
      const length = afterLine > CHUNK / 2 ? afterLine : count;
      position += length;
      yield buffer.subarray(0, length);
    }
  }

  async *#withProgress(): AsyncGenerator<Uint8Array> {
    const isStored = this.#head !== undefined;
    const progress = trackProgress(this.name, isStored ? this.stats.size : undefined);
    let done = 0;
    let drew = false;
    try {
      for await (const chunk of isStored ? this.#stored() : readPipe(this.#descriptor!)) {
        if (!isStored) this.#form ??= formOf([chunk], false);
        done += chunk.length;
        drew = progress(done) || drew;
        yield chunk;
      }
    } finally {
      if (drew) eraseProgress();
    }
  }
}

export function displayName(file: string): string {
  return file === STDIN ? "(standard input)" : file;
}

/** File ids on Windows are too large for a number, so ids that seem equal are asked for again. */
function isOutput(descriptor: number, stats: Stats): boolean {
  output ??= fstatSync(1, { bigint: true });
  if (stats.ino === 0 || stats.ino !== Number(output.ino)) return false;
  return isSameFile(fstatSync(descriptor, { bigint: true }), output);
}

/** Gives less than a full head only at the end of the file, even if its size is wrong, as in /proc. */
function readHead(descriptor: number, size: number): Buffer {
  let buffer = Buffer.allocUnsafe(Math.min(size + 1, HEAD));
  let length = 0;
  for (;;) {
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += count;
    if (count === 0 || length === size || length === HEAD) return buffer.subarray(0, length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], HEAD);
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
