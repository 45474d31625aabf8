import { expect, inject, test } from "vitest";
import { run } from "../src/run";

// The profiler's coverage names every script that was loaded, and every function that ran.
const traceOf = (statement) =>
  run(inject("consumer"), [
    "node",
    "-e",
    `const session = new (require("node:inspector").Session)();
    session.connect();
    session.post("Profiler.enable");
    session.post("Profiler.startPreciseCoverage", { callCount: true });
    (async () => {
      ${statement};
      session.post("Profiler.takePreciseCoverage", (_, { result }) => {
        for (const { url, functions } of result)
          for (const { functionName, ranges } of functions) if (ranges[0].count > 0) console.log(url, functionName);
      });
    })();`,
  ]);

const heavy = {
  "the repair package": /@selvage\/repair/,
  "the names of invisible characters": /@selvage\/whitespace\/dist\/invisibles/,
  "an encoding's table": /@selvage\/encoding\S* unpack/,
};
const heavyIn = (trace) => Object.keys(heavy).filter((name) => heavy[name].test(trace));

test.each(['await import("selvage")', 'require("selvage")'])("%s loads heavy parts only on demand", async (load) => {
  const light = `const s = ${load}; s.trim(s.decode(s.stripBom(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61))))`;
  expect(heavyIn(await traceOf(light))).toEqual([]);
  const others = ["selvage/repair", "selvage/invisibles"].map((entry) => load.replace("selvage", entry)).join(";");
  expect(heavyIn(await traceOf(`(${load}).encode("あ", "shift_jis"); ${others}`))).toEqual(Object.keys(heavy));
});
