import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** Runs the built package in a new process, and reports what of @exodus/bytes had been loaded after each step. */
function loadedAfter(format, steps) {
  const load = format === "module" ? 'await import("@selvage/encoding")' : 'require("@selvage/encoding")';
  const script = `
    const session = new (process.getBuiltinModule("node:inspector").Session)();
    const { cache } = process.getBuiltinModule("node:module").createRequire(process.cwd() + "/");
    const scripts = [];
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => scripts.push(params.url));
    session.post("Debugger.enable");
    const loaded = () => ({
      codecs: scripts.some((url) => url.includes("exodus")),
      tables: Object.keys(cache).some((path) => path.endsWith("encodings.json")),
    });
    const { decode, encode, stripBom } = ${load};
    console.log(JSON.stringify([${steps.map((step) => `[${step}, loaded()]`)}]));`;
  const options = { cwd: new URL("..", import.meta.url), encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${format}`, "-e", script], options));
}

test.each(["module", "commonjs"])("as %s, the CJK codecs and tables load at their first use", (format) => {
  const steps = [
    'stripBom("\\ufeffa")',
    'decode(encode("é", "utf-8"), { fallback: "shift_jis" })',
    'decode(encode("é", 1252), { encoding: 1252 })',
    'decode(encode("日本", 932), { encoding: 932 })',
  ];
  const nothing = { codecs: false, tables: false };
  expect(loadedAfter(format, steps)).toEqual([
    ["a", nothing],
    ["é", nothing],
    ["é", nothing],
    ["日本", { codecs: true, tables: true }],
  ]);
});
