import { read } from "node:fs";
import { detectBom } from "selvage";

const CHUNK = 1 << 16;
const TICK_MS = 150;
/** In bytes: how much a pipe is judged by, and how much a live stream with no line end waits for. */
const HEAD = 2 * CHUNK;
const LIVE_HEAD = 8192;
const SHORT_HEAD = 64;

/** Stands among a pipe's chunks a short time after bytes came, whether or not more have followed them. */
export const TICK: Uint8Array = new Uint8Array(0);

/** The bytes of a pipe, a terminal or a device, as they come. */
export async function* readPipe(descriptor: number): AsyncGenerator<Uint8Array> {
  // Only Node's own stream can wait on a standard input that does not block.
  const stream = descriptor === 0 ? process.stdin : undefined;
  try {
    yield* withHead(withTicks(stream?.[Symbol.asyncIterator]() ?? chunksOf(descriptor)));
  } finally {
    stream?.destroy();
  }
}

/** Joins the first chunks into one that is long enough to judge the input by, unless a live stream would wait for it. */
export async function* withHead(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (head) {
      head = Buffer.concat([head, chunk]);
      if (head.length < HEAD && !(chunk === TICK && isTelling(head))) continue;
      yield head;
      head = undefined;
      if (chunk !== TICK) continue;
    }
    yield chunk;
  }
  if (head) yield head;
}

/** A few bytes with a NUL may be the start of UTF-16 or of binary data. */
function isTelling(head: Buffer): boolean {
  if (!head.includes("\n")) return head.length >= LIVE_HEAD;
  return head.length >= SHORT_HEAD || !head.includes(0) || detectBom(head) !== null;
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

async function* withTicks(chunks: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let due: number | undefined;
  for (;;) {
    const next = chunks.next();
    if (due !== undefined && !(await comesBefore(next, due))) {
      due = undefined;
      yield TICK;
    }
    const { done, value } = await next;
    if (done) return;
    due ??= Date.now() + TICK_MS;
    yield value;
  }
}

function comesBefore(event: Promise<unknown>, deadline: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(0, deadline - Date.now()), false);
    const arrive = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    event.then(arrive, arrive);
  });
}
