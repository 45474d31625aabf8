import { detach } from "@selvage/span";

const MOST_NEEDLES = 256;
/** All needles together, in UTF-16 units. One needle that is longer still is kept alone. */
const MOST_UNITS = 0x10000;

/** Wraps `compile`, so that a needle that is used again and again is compiled once. */
export function rememberRecent<Compiled>(compile: (needle: string) => Compiled): (needle: string) => Compiled {
  const recent = new Map<string, Compiled>();
  let units = 0;
  let last: { needle: string; compiled: Compiled } | undefined;
  return (needle) => {
    if (last?.needle === needle) return last.compiled;
    let compiled = recent.get(needle);
    if (compiled === undefined) {
      compiled = compile(needle);
      units += needle.length;
      if (recent.size === MOST_NEEDLES || units > MOST_UNITS) {
        recent.clear();
        units = needle.length;
      }
      recent.set(detach(needle), compiled);
    }
    last = { needle, compiled };
    return compiled;
  };
}
