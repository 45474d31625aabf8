import type { ListedSet } from "../listed-set";
import { createBuiltinsKernel } from "./builtins";
import type { Kernel } from "./kernel";
import { createSimdKernel, type SimdKernel } from "./simd";

/** Gives a kernel that is ready for `set`, or null where the runtime cannot run it. */
type Loader<K extends Kernel> = (set: ListedSet) => K | null;

export const loadSimdKernel: Loader<SimdKernel> = /* @__PURE__ */ loaderOf(createSimdKernel);
export const loadBuiltinsKernel: Loader<Kernel> = /* @__PURE__ */ loaderOf(createBuiltinsKernel);

/** Tries `create` once, at first use. */
function loaderOf<K extends Kernel>(create: () => K | null): Loader<K> {
  let kernel: K | null | undefined;
  let loaded: ListedSet | undefined;
  return (set) => {
    if (kernel === undefined) {
      try {
        kernel = create();
      } catch {
        // Plain JavaScript gives the same results, so this is no error.
        kernel = null;
      }
    }
    if (loaded !== set) {
      kernel?.load(set);
      loaded = set;
    }
    return kernel;
  };
}
