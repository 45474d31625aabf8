import { escapeControls } from "./escape";
import { takesEscapes } from "./terminal";

const FIRST_PROGRESS_MS = 500;
const NEXT_PROGRESS_MS = 100;
const MEGABYTE = 1e6;
const ERASE_LINE = "\r\x1b[K";

let progressShows = false;

/** Says one line on standard error. */
export function note(message: string): void {
  eraseProgress();
  write(`selvage: ${escapeControls(message)}\n`);
}

/** Returns a function to call with the bytes read so far. It draws only on a terminal, and only once the job is long. */
export function trackProgress(name: string, size: number | undefined): (done: number) => void {
  let due = Date.now() + FIRST_PROGRESS_MS;
  return (done) => {
    if (done < MEGABYTE || Date.now() < due) return;
    due = Date.now() + NEXT_PROGRESS_MS;
    if (!takesEscapes("stderr")) return;
    const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
    const amount = size ? `${Math.floor((100 * done) / size)}% of ${megabytes(size)}` : megabytes(done);
    // A line that wrapped could not be erased, and a character may be two columns wide.
    const room = Math.floor(((process.stderr.columns || 80) - amount.length - 3) / 2);
    const label = Array.from(escapeControls(name)).slice(-Math.max(1, room)).join("");
    write(`${ERASE_LINE}${label}: ${amount}`);
    progressShows = true;
  };
}

export function eraseProgress(): void {
  if (progressShows) write(ERASE_LINE);
  progressShows = false;
}

function write(text: string): void {
  // If standard error is closed there is nowhere to say so, and the work must go on.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(text);
}
