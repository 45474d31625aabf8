const CONTEXT = 3;

/** Gathers the hunks of a unified diff from lines that are told in order. Each line has its LF, but the last may not. */
export class Hunks {
  /** How many lines have been told on each side. */
  #oldLines = 0;
  #newLines = 0;
  /** The unchanged lines since the last change, or the last few of them outside a hunk. */
  #unchanged: string[] = [];
  /** The added lines of the present change. They are written after its removed ones. */
  #added: string[] = [];
  #open: { oldStart: number; newStart: number; lines: string[] } | undefined;
  #finished: string[][] = [];

  keep(line: string): void {
    this.#flushAdded();
    this.#oldLines++;
    this.#newLines++;
    this.#unchanged.push(line);
    if (this.#unchanged.length > 2 * CONTEXT) this.close();
  }

  remove(line: string): void {
    this.#startChange().push(marked("-", line));
    this.#oldLines++;
  }

  add(line: string): void {
    this.#startChange();
    this.#added.push(marked("+", line));
    this.#newLines++;
  }

  /** Finishes the open hunk, if there is one. */
  close(): void {
    this.#flushAdded();
    if (this.#open) {
      const { oldStart, newStart, lines } = this.#open;
      for (const line of this.#unchanged.slice(0, CONTEXT)) lines.push(marked(" ", line));
      const beyond = Math.max(0, this.#unchanged.length - CONTEXT);
      const header = `@@ -${range(oldStart, this.#oldLines - beyond)} +${range(newStart, this.#newLines - beyond)} @@\n`;
      this.#finished.push([header], lines);
    }
    this.#open = undefined;
    this.#unchanged = this.#unchanged.slice(-CONTEXT);
  }

  /** Hands over the lines of the hunks that are finished. */
  take(): string[] {
    return this.#finished.splice(0).flat();
  }

  #startChange(): string[] {
    if (!this.#open) {
      this.#unchanged = this.#unchanged.slice(-CONTEXT);
      const context = this.#unchanged.length;
      this.#open = { oldStart: this.#oldLines - context, newStart: this.#newLines - context, lines: [] };
    }
    for (const line of this.#unchanged.splice(0)) this.#open.lines.push(marked(" ", line));
    return this.#open.lines;
  }

  #flushAdded(): void {
    if (this.#added.length > 0) for (const line of this.#added.splice(0)) this.#open!.lines.push(line);
  }
}

function marked(sign: string, line: string): string {
  return line.endsWith("\n") ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`;
}

/** An empty range names the line before it. */
function range(start: number, end: number): string {
  return `${end > start ? start + 1 : start},${end - start}`;
}
