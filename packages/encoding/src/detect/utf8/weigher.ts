// The fast path of `Run.weigh`. The words that are valid UTF-8 by chance are few and short, and come again and again.
// With it, a table that has such words in each row is read 3 times as fast.

import type { ReadLegacy } from "./legacy-page";
import type { Run } from "./run";
import type { Kind } from "./word-cost";

/** Gives what `run.weigh` gives. */
export type Weigh = (run: Run, isClean?: boolean, script?: Kind) => number;

/** In bytes. Up to this length, a text and its length allow only one spelling, even with CESU-8. */
const LONGEST_WORD = 9;
const MOST_WORDS = 1024;

interface Weighed {
  readonly setting: number;
  readonly script: Kind | undefined;
  readonly bits: number;
}

/** For one input: it remembers the last weight of each short word. */
export function weigher(readLegacy: ReadLegacy): Weigh {
  const words = new Map<string, Weighed>();
  return (run, isClean = false, script) => {
    const length = run.to - run.from;
    if (length > LONGEST_WORD) return run.weigh(readLegacy, isClean, script);
    const setting = length * 16 + run.badSides * 4 + Number(run.standsAlone) * 2 + Number(isClean);
    let weighed = words.get(run.text);
    if (weighed?.setting !== setting || weighed.script !== script) {
      weighed = { setting, script, bits: run.weigh(readLegacy, isClean, script) };
      if (words.size === MOST_WORDS) words.clear();
      words.set(run.text, weighed);
    }
    return weighed.bits;
  };
}
