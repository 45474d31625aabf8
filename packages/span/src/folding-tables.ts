import type { Folding } from "./folding";
import { expansionSources, expansions, runs } from "./folding.generated";

// Each table is built on first use, so that importing does no work.
let ascii: Folding | undefined;
let full: Folding | undefined;

/** A to Z become a to z. */
export function asciiFolding(): Folding {
  ascii ??= { targets: new Int32Array(0x5b).map((_, code) => (code < 0x41 ? 0 : code + 0x20)), expansions: [] };
  return ascii;
}

/** Unicode's full case folding. */
export function fullFolding(): Folding {
  full ??= buildFullFolding();
  return full;
}

function buildFullFolding(): Folding {
  const targets = new Int32Array(runs[runs.length - 1]![1] + 1);
  for (const [first, last, stride, shift] of runs) {
    for (let codePoint = first; codePoint <= last; codePoint += stride) targets[codePoint] = codePoint + shift;
  }
  expansionSources.forEach((codePoint, i) => {
    targets[codePoint] = ~i;
  });
  return { targets, expansions };
}
