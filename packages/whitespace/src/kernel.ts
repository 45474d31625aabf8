import { kernelBase64 } from "./kernel.generated";

type Compact = (length: number, collapse: number, follows: number) => number;

/** The exports of kernel/compact.ts, which says what each does. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly BITMAP: WebAssembly.Global;
  readonly BLOCK: WebAssembly.Global;
  readonly setUp: () => void;
  readonly learn: (rows: number) => void;
  readonly compactBytes: Compact;
  readonly compactUnits: Compact;
}

/** Throws where WebAssembly or SIMD is missing or forbidden. */
export function createKernel(): Kernel {
  // Browsers compile synchronously on the main thread only up to 4 KB; the generating script holds it under that.
  const code = Uint8Array.from(atob(kernelBase64), (char) => char.charCodeAt(0));
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Kernel;
  kernel.setUp();
  return kernel;
}
