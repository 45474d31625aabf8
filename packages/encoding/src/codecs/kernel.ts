/** A WebAssembly module that is ready to run. */
export interface Kernel<Exports> {
  memory: Uint8Array;
  exports: Exports;
}

/** A function that compiles the code at its first call. It gives null where WebAssembly or SIMD cannot be used. */
export function loadKernel<Exports>(code: readonly number[]): () => Kernel<Exports> | null {
  let kernel: Kernel<Exports> | null | undefined;
  return () => {
    if (kernel !== undefined) return kernel;
    try {
      const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(code)));
      kernel = { memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer), exports: exports as Exports };
    } catch {
      kernel = null;
    }
    return kernel;
  };
}
