import type { Block } from "../../input/lines";
import type { KeptWhitespace } from "../safety/kept-whitespace";

/** Edits the text of one file, block by block. */
export interface Editor {
  write(block: Block): string;
  end(): string;
  /** Whether it keeps text back for a later call. */
  readonly isHolding: boolean;
}

export interface EditorSettings {
  readonly step: ((text: string) => string) | undefined;
  readonly dropBlank: boolean;
  readonly eol: string | undefined;
  readonly kept?: KeptWhitespace | undefined;
  /** Is told when a line end is replaced. */
  readonly onLineEnd?: (() => void) | undefined;
  /** Sees each line or row before and after. `after` is undefined for one that is dropped. */
  readonly watch?: ((before: string, after: string | undefined, line: number) => void) | undefined;
}
