/** The reasons why a file changes, each with the first line that has it. */
export class Findings {
  readonly #found = new Map<string, number | undefined>();
  /** Those of the present line, whose number is not yet known. */
  readonly #unplaced: string[] = [];

  inFile(finding: string): void {
    this.#found.set(finding, undefined);
  }

  inLine(finding: string): void {
    if (this.#found.has(finding)) return;
    this.inFile(finding);
    this.#unplaced.push(finding);
  }

  endLine(line: number): void {
    while (this.#unplaced.length > 0) this.#found.set(this.#unplaced.pop()!, line);
  }

  list(): string[] {
    return Array.from(this.#found, ([finding, line]) => (line ? `${finding} (first on line ${line})` : finding));
  }
}
