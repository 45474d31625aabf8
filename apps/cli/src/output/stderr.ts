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

/** Returns a function to call with the bytes read so far. It draws only once the job is long, and says if it did. */
export function trackProgress(name: string, size: number | undefined): (done: number) => boolean {
  let due = Date.now() + FIRST_PROGRESS_MS;
  return (done) => {
    if (done < MEGABYTE || Date.now() < due) return false;
    due = Date.now() + NEXT_PROGRESS_MS;
    showProgress(name, size ? `${Math.floor((100 * done) / size)}% of ${megabytes(size)}` : megabytes(done));
    return true;
  };
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

/** Draws one line that the next output erases, if standard error is a terminal. */
export function showProgress(label: string, amount: string): void {
  if (!takesEscapes("stderr")) return;
  // A line that wrapped could not be erased, and a character may be two columns wide.
  const room = Math.floor(((process.stderr.columns || 80) - amount.length - 3) / 2);
  write(`${ERASE_LINE}${Array.from(escapeControls(label)).slice(-Math.max(1, room)).join("")}: ${amount}`);
  progressShows = true;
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
