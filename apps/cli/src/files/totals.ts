import { note, showProgress } from "../output/stderr";
import { isTerminal } from "../output/terminal";

const FIRST_PROGRESS_MS = 500;
const NEXT_PROGRESS_MS = 100;

/** How a run over folders is going. Only a terminal is told, so that a script's standard error stays empty. */
export class Totals {
  done = 0;
  /** The files that changed, matched or the like. */
  counted = 0;
  binary = 0;
  failed = 0;
  readonly #isShown: boolean;
  #progressDue = Date.now() + FIRST_PROGRESS_MS;

  constructor(walks: boolean) {
    this.#isShown = walks && isTerminal("stderr");
  }

  showProgress(file: string): void {
    if (!this.#isShown || Date.now() < this.#progressDue) return;
    this.#progressDue = Date.now() + NEXT_PROGRESS_MS;
    showProgress(file, `${amount(this.done, "file")} done`);
  }

  /** `countedAs` words the counted files, as in "3 would change". */
  show(countedAs: string | undefined): void {
    if (!this.#isShown) return;
    const parts = [`${amount(this.done, "file")} read`];
    if (countedAs) parts.push(`${this.counted.toLocaleString("en")} ${countedAs}`);
    if (this.binary > 0) parts.push(`${amount(this.binary, "binary file")} skipped`);
    if (this.failed > 0) parts.push(amount(this.failed, "error"));
    note(parts.join(", "));
  }
}

function amount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
