import { fstatSync, read } from "node:fs";
import { open } from "node:fs/promises";
import type { Readable } from "node:stream";
import { Failure } from "../failure";
import { eraseProgress, trackProgress } from "../output/stderr";

export const STDIN = "-";

const CHUNK = 1 << 16;
const PAUSE_MS = 250;

/** Stands among the chunks where a pipe or a terminal has gone quiet. */
export const PAUSE: Uint8Array = new Uint8Array(0);

export function displayName(file: string): string {
  return file === STDIN ? "(standard input)" : file;
}

/** The bytes of a file or of standard input, read as they are asked for. */
export async function* readBytes(file: string): AsyncGenerator<Uint8Array> {
  const handle = file === STDIN ? undefined : await open(file);
  let stream: Readable | undefined;
  try {
    const descriptor = handle?.fd ?? 0;
    const stats = fstatSync(descriptor);
    const output = fstatSync(1);
    if (stats.isFile() && stats.ino !== 0 && stats.ino === output.ino && stats.dev === output.dev) {
      throw new Failure("is also the output", "redirect to another file, or use clean --write");
    }
    const stored = stats.isFile() || stats.isDirectory();
    // Only Node's own stream can wait on a standard input that does not block.
    if (!stored && !handle) stream = process.stdin;
    const chunks = stream?.[Symbol.asyncIterator]() ?? chunksOf(descriptor);
    const progress = trackProgress(displayName(file), stored ? stats.size : undefined);
    let done = 0;
    for await (const chunk of stored ? chunks : withPauses(chunks)) {
      done += chunk.length;
      progress(done);
      yield chunk;
    }
  } finally {
    eraseProgress();
    stream?.destroy();
    await handle?.close();
  }
}

async function* chunksOf(descriptor: number): AsyncGenerator<Uint8Array> {
  for (;;) {
    const buffer = Buffer.allocUnsafe(CHUNK);
    const length = await new Promise<number>((resolve, reject) => {
      read(descriptor, buffer, 0, CHUNK, null, (error, count) => (error ? reject(error) : resolve(count)));
    });
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

async function* withPauses(chunks: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  for (;;) {
    const next = chunks.next();
    let timer: NodeJS.Timeout | undefined;
    const quiet = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), PAUSE_MS);
    });
    if (!(await Promise.race([next, quiet]).finally(() => clearTimeout(timer)))) yield PAUSE;
    const { done, value } = await next;
    if (done) return;
    yield value;
  }
}
