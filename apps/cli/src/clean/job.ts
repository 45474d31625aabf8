import type { ReadOptions } from "../input/text-reader";
import type { Edits } from "./edits";
import type { Format } from "./format";

/** All that the command line asks for each file. */
export interface Job {
  readonly reading: ReadOptions;
  readonly edits: Edits;
  readonly format: Format;
  /** Rewrites a file even if that changes its structure, or if it has a NUL. */
  readonly force: boolean;
}
