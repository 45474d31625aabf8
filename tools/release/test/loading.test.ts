import { expect, inject, test } from "vitest";
import { run } from "../src/run";

// The debugger hears of every script that is compiled, and the module cache holds the JSON files.
const loadedBy = (statement) =>
  run(inject("consumer"), [
    "node",
    "-e",
    `const session = new (require("node:inspector").Session)();
    const files = [];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => files.push(params.url));
    session.post("Debugger.enable");
    (async () => { ${statement}; console.log([...files, ...Object.keys(require.cache)].join("\\n")); })();`,
  ]);

const heavy = {
  "the detector": /@selvage\/repair/,
  "the transliteration table": /any-ascii/,
  "the CJK tables": /@exodus\/bytes\/.*multi-byte/,
};
const heavyIn = (files) => Object.keys(heavy).filter((name) => heavy[name].test(files));

test.each(['await import("selvage")', 'require("selvage")'])("%s loads heavy parts only on demand", async (load) => {
  expect(
    heavyIn(await loadedBy(`const s = ${load}; s.decode(s.stripBom(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)))`)),
  ).toEqual([]);
  const demand = `(${load}).encode("あ", "shift_jis"); (${load.replace("selvage", "selvage/repair")}).toAscii("é")`;
  expect(heavyIn(await loadedBy(demand))).toEqual(Object.keys(heavy));
});
