import type { UnitFolding } from "./folding";
import { expansionSources, expansions, runs } from "./unicode.generated";

// Each table is built on first use, so that importing does no work.
let ascii: UnitFolding | undefined;
let full: UnitFolding | undefined;

/** A to Z become a to z. */
export function asciiFolding(): UnitFolding {
  ascii ??= build([[0x41, 0x5a, 1, 0x20]], [], []);
  return ascii;
}

/** Unicode's full case folding. */
export function fullFolding(): UnitFolding {
  full ??= build(runs, expansionSources, expansions);
  return full;
}

/** The arguments are described in unicode.generated.ts. */
function build(shifts: typeof runs, sources: readonly number[], expanded: readonly string[]): UnitFolding {
  const targets = new Int32Array(shifts[shifts.length - 1]![1] + 1);
  // Flipping every bit of a unit makes it negative.
  const flips = new Int32Array(0x10000).fill(-1, 0xd800, 0xe000);
  const changed = [...sources];
  for (const [first, last, stride, shift] of shifts) {
    for (let codePoint = first; codePoint <= last; codePoint += stride) {
      targets[codePoint] = codePoint + shift;
      changed.push(codePoint);
      if (codePoint <= 0xffff) flips[codePoint] = codePoint ^ (codePoint + shift);
    }
  }
  sources.forEach((codePoint, i) => {
    targets[codePoint] = ~i;
    flips[codePoint] = -1;
  });
  return { targets, expansions: expanded, flips, changed };
}
