import { realpathSync, statSync } from "node:fs";
import { explain } from "../failure";
import { Source, STDIN } from "../input/source";
import { note } from "../output/stderr";
import { OutputError } from "../output/stdout";
import { readAttributes } from "./git/attributes";
import type { Selection } from "./selection";
import { Totals } from "./totals";
import type { Found } from "./walk";

export interface Options {
  /** What the totals call a file for which the work returns true: "changed", "with a match". */
  readonly counted?: string;
  /** Does a file only once, however many operands lead to it. */
  readonly once?: boolean;
  /** Ends the run at the first counted file, without totals. */
  readonly untilCounted?: boolean;
  /** Says nothing about a file that is missing or cannot be opened. It still counts as a failure. */
  readonly hidesSystemErrors?: boolean;
}

/** Does `work` on each selected file, and says whether none failed. A failure stops only its own file. */
export async function eachFile(
  selection: Selection,
  options: Options,
  work: (source: Source, isNamed: boolean) => Promise<boolean | undefined>,
): Promise<boolean> {
  // Loaded late, since a run on named files needs neither ignore rules nor patterns.
  const walker = selection.walks || selection.includes.length > 0 ? await import("./walk") : undefined;
  const isRepeat = options.once && selection.operands.length > 1 ? watchRepeats() : () => false;
  const attributesOf = readAttributes();
  const totals = new Totals(selection.walks && !options.untilCounted);

  operands: for (const operand of selection.operands) {
    const isNamed = operand.kind === "file";
    const files: Iterable<Found> = walker?.walk(operand, selection) ?? [operand];
    for (const { path, error } of files) {
      totals.showProgress(path);
      const source = new Source(path, attributesOf);
      try {
        if (error) throw error;
        const maySkip = !isNamed || selection.skipsNamedBinaries;
        if (maySkip && source.isBinary(selection.encoding)) totals.binary++;
        else if (!isRepeat(path)) {
          if (await work(source, isNamed)) totals.counted++;
          totals.done++;
        }
      } catch (failure) {
        if (failure instanceof OutputError) {
          if (failure.closed) break operands;
          throw failure;
        }
        const isHidden = options.hidesSystemErrors && (failure as NodeJS.ErrnoException).syscall !== undefined;
        if (!isHidden) note(`${source.name}: ${explain(failure)}`);
        totals.failed++;
      } finally {
        source.close();
      }
      if (options.untilCounted && totals.counted > 0) break operands;
    }
  }
  totals.show(options.counted);
  return totals.failed === 0;
}

/** Goes by the real path and not the inode, which a rewrite changes. */
function watchRepeats(): (path: string) => boolean {
  const seen = new Set<string>();
  return (path) => {
    // A pipe, such as /dev/fd/63, has no real path.
    if (path === STDIN || !statSync(path).isFile()) return false;
    const real = realpathSync.native(path);
    if (seen.has(real)) return true;
    seen.add(real);
    return false;
  };
}
