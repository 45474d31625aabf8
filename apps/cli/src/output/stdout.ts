import { writeSync } from "node:fs";
import { eraseProgress } from "./stderr";
import { isTerminal } from "./terminal";

/** The output takes no more, which ends the whole run and not just one file. */
export class OutputError extends Error {
  /** The reader went away, as `head` does. That is no fault. */
  readonly closed: boolean;

  constructor(cause: unknown, place = "standard output") {
    super(place, { cause });
    this.closed = ["EPIPE", "ECONNRESET", "EOF"].includes((cause as NodeJS.ErrnoException).code ?? "");
  }
}

export const toTerminal: boolean = isTerminal("stdout");

/** Resolves once the system has taken all of `data`, so a slow reader holds the input back. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (data.length === 0) return;
  try {
    if (toTerminal) eraseProgress();
    const rest = toTerminal ? data : writeUntilBlocked(typeof data === "string" ? Buffer.from(data) : data);
    if (rest.length > 0) await writeToStream(rest);
  } catch (error) {
    throw new OutputError(error);
  }
}

const BATCH = 1 << 16;

/** Prints many small pieces in few calls, without holding them all. */
export async function printAll(pieces: Iterable<string>, write: typeof print = print): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    await write(batch);
    batch = "";
  }
  await write(batch);
}

/** Node's own stream for a file overlooks a short write, and so would cut the output silently on a full disk. */
function writeUntilBlocked(bytes: Uint8Array): Uint8Array {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(1, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  }
  return bytes.subarray(written);
}

function writeToStream(data: string | Uint8Array): Promise<void> {
  // The callback gets the error too.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(error) : resolve()));
  });
}
