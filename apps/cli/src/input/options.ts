export interface ReadOptions {
  /** From `--from`. */
  readonly encoding: string | undefined;
  readonly replaceInvalid: boolean;
  /** Reads the parts that are UTF-8 as UTF-8, and only the rest in `encoding` or by a guess. */
  readonly mixed?: boolean;
  /** Reads all of a file in `encoding`, even if parts of it are UTF-8. */
  readonly trustsEncoding?: boolean;
  /** Warns of a bad byte or a mixed part, and reads on. */
  readonly goesOn?: boolean;
  /** Helps a guess. */
  readonly locale: string | undefined;
  /** Keeps the marks that follow a BOM, which tools leave when each adds its own. */
  readonly keepExtraBoms?: boolean;
}

export interface Listener {
  readonly isSilent?: boolean;
  readonly onBytes?: (bytes: Uint8Array) => void;
  /** Called in place of the note that says an encoding was guessed. */
  readonly onGuess?: (encoding: string) => void;
  /** Called in place of the warning that a file does not seem to be in `encoding`. */
  readonly onDoubt?: (likely: string) => void;
}
