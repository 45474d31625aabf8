import { GCProfiler, getHeapStatistics } from "node:v8";
import { ignoreAsciiCase, ordinal, skipEnd, skipStart } from "selvage";
import { startTable } from "./table";
import { fields, texts } from "./texts";

const CALLS = 2_000_000;

const calls: Record<string, (field: string) => unknown> = {
  skipStart: (field) => skipStart(field),
  skipEnd: (field) => skipEnd(field),
  "ordinal.matchPrefix": (field) => ordinal.matchPrefix(field, "the"),
  "ignoreAsciiCase.matchPrefix": (field) => ignoreAsciiCase.matchPrefix(field, "THE"),
  "control: String.prototype.trim": (field) => field.trim(),
};

export function printAllocation(): void {
  const { ASCII, Cyrillic } = texts();
  const inputs = [...fields(ASCII, 500), ...fields(Cyrillic, 500)];
  const print = startTable({ [`${CALLS.toLocaleString("en")} calls of`]: 30, "bytes a call": 12, collections: 11 });
  for (const [name, call] of Object.entries(calls)) {
    // The first pass lets the compiler, which allocates, finish.
    allocatedBy(call, inputs);
    const { bytes, collections } = allocatedBy(call, inputs);
    print(name, (bytes / CALLS).toFixed(2), String(collections));
  }
}

/** The heap's growth, plus what was collected meanwhile. */
function allocatedBy(
  call: (field: string) => unknown,
  inputs: readonly string[],
): { bytes: number; collections: number } {
  const results = new Array<unknown>(inputs.length);
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let i = 0; i < CALLS; i++) results[i % inputs.length] = call(inputs[i % inputs.length]!);
  let bytes = getHeapStatistics().used_heap_size - before;
  const { statistics } = profiler.stop();
  for (const { beforeGC, afterGC } of statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { bytes, collections: statistics.length };
}
