import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../failure";
import { eraseProgress } from "./stderr";

// Every call here is synchronous, so a signal is handled only in `allowSignals`.

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The temporary file, while there is one. */
let unfinished: string | undefined;
let guarding = false;

/** Replaces a regular file, or the one that a link leads to, whole or not at all. `original` is from before it was read. */
export async function replaceFile(file: string, original: Stats, content: AsyncIterable<Uint8Array>): Promise<void> {
  const target = realpathSync.native(file);
  // Renaming needs only the folder's permission, and would override a read-only file.
  accessSync(target, constants.W_OK);
  guardAgainstEnding();

  // Not named after the file, whose own name may be as long as a name can be.
  const temporary = join(dirname(target), `.selvage-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx", 0o600);
  unfinished = temporary;
  try {
    try {
      copyOwner(descriptor, original);
      for await (const bytes of content) {
        writeFileSync(descriptor, bytes);
        await allowSignals();
      }
      // Last, because a write or a change of owner clears the set-ID bits.
      fchmodSync(descriptor, original.mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    const now = statSync(target);
    if (now.ino !== original.ino || now.size !== original.size || now.mtimeMs !== original.mtimeMs) {
      throw new Failure("another program changed it meanwhile, so it was not rewritten", "run the command again");
    }
    renameSync(temporary, target);
  } finally {
    discard();
  }
}

/** Once a file has been replaced, signals wait for a turn of the event loop, which synchronous work never gives. */
export async function allowSignals(): Promise<void> {
  if (guarding) await new Promise(setImmediate);
}

function copyOwner(descriptor: number, { uid, gid }: Stats): void {
  const fresh = fstatSync(descriptor);
  if (fresh.uid === uid && fresh.gid === gid) return;
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    throw new Failure("rewriting would change its owner or group", "run as its owner, or redirect the output");
  }
}

/** The listeners stay for good: taking one off would lose a signal that had come but was not yet handled. */
function guardAgainstEnding(): void {
  if (guarding) return;
  guarding = true;
  process.on("exit", discard);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      discard();
      eraseProgress();
      // Dying of the signal itself tells a shell to stop its loop too.
      process.kill(process.pid, signal);
    });
  }
}

function discard(): void {
  if (unfinished !== undefined) rmSync(unfinished, { force: true });
  unfinished = undefined;
}
