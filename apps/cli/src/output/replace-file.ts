import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../failure";
import { renamePatiently } from "./rename";
import { eraseProgress } from "./stderr";

// Reading and writing are synchronous, so a signal is handled only in `allowSignals`.

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The temporary file, while there is one. */
let unfinished: string | undefined;
let guarding = false;

/** Writes a file's new content, and says whether that is to be kept. */
type Fill = (write: (data: string | Uint8Array) => Promise<void>) => Promise<boolean>;

/**
 * Replaces a regular file, or the one that a link leads to, whole or not at all, and says which. `original` is from
 * before it was read, or undefined for a new file.
 */
export async function replaceFile(file: string, original: Stats | undefined, fill: Fill): Promise<boolean> {
  const target = original ? realpathSync.native(file) : file;
  const id = original && statSync(target, { bigint: true });
  // Renaming needs only the folder's permission, and would override a read-only file.
  if (original) accessSync(target, constants.W_OK);
  guardAgainstEnding();

  // Not named after the file, whose own name may be as long as a name can be.
  const temporary = join(dirname(target), `.selvage-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, "wx", original ? 0o600 : 0o666);
  unfinished = temporary;
  try {
    try {
      if (original) copyOwner(descriptor, original);
      const isKept = await fill(async (data) => {
        writeFileSync(descriptor, data);
        await allowSignals();
      });
      if (!isKept) return false;
      // Last, because a write or a change of owner clears the set-ID bits.
      if (original) fchmodSync(descriptor, original.mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    await renamePatiently(temporary, target, () => original && refuseChanged(target, original, id!));
    return true;
  } finally {
    discard();
  }
}

export const TEMPORARY_NAME: RegExp = /^\.selvage-\w+\.tmp$/;

/** A file's id on Windows has 64 bits, and a number would lose the last ones. Some file systems have no ids. */
export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

function refuseChanged(file: string, { ino, size, mtimeMs }: Stats, id: BigIntStats): void {
  const now = statSync(file);
  const hasSameId = now.ino === ino && statSync(file, { bigint: true }).ino === id.ino;
  if (hasSameId && now.size === size && now.mtimeMs === mtimeMs) return;
  throw new Failure("another program changed it meanwhile, so it was not rewritten", "run the command again");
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
