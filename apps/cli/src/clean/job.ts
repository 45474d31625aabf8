import type { ReadOptions } from "../input/text-reader";
import type { Edits } from "./edits";
import type { Format } from "./format";

/** All that the command line asks for each file. */
export interface Job {
  readonly reading: ReadOptions;
  readonly edits: Edits;
  readonly format: Format;
  /** Goes ahead where a rewrite only seems harmful. */
  readonly force: boolean;
}
