import { renameSync } from "node:fs";
import { Failure } from "../failure";

/** What Windows says while another program has the file open. A virus scanner or an indexer soon lets go. */
const BLOCKED = new Set(["EPERM", "EACCES", "EBUSY"]);
const WAITS_MS = [10, 20, 50, 100, 200, 400, 600, 600];

/** Renames a file, and waits for about two seconds if another program is in the way. `check` runs before each try. */
export async function renamePatiently(from: string, to: string, check: () => void): Promise<void> {
  for (let tries = 0; ; tries++) {
    check();
    try {
      return renameSync(from, to);
    } catch (error) {
      if (process.platform !== "win32" || !BLOCKED.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
    }
    if (tries === WAITS_MS.length) {
      throw new Failure(
        "another program has it open, so it was not rewritten",
        "close it there, and run the command again",
      );
    }
    await new Promise((resolve) => setTimeout(resolve, WAITS_MS[tries]));
  }
}
