import type { ReadOptions } from "../input/text-reader";
import type { Edits } from "./edits";
import type { Format } from "./format";

/** All that is to be done to a file. */
export interface Job {
  readonly reading: ReadOptions;
  readonly edits: Edits;
  readonly format: Format;
  /** Rewrites a file even if that changes its structure or whitespace with a meaning, or if it has a NUL. */
  readonly force: boolean;
}
