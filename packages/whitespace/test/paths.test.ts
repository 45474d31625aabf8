import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { prose } from "@selvage/corpus";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { cases, checkerFor, watchWebAssembly } from "./cases";

const entry = fileURLToPath(new URL("../src/index.ts", import.meta.url));
const code = buildSync({ entryPoints: [entry], bundle: true, write: false, globalName: "w" }).outputFiles[0].text;

/** A fresh copy of the package in another realm, as under Jest. It has the language's own globals and `globals`. */
function load(globals) {
  const { standIn, ...watched } = watchWebAssembly();
  const { WebAssembly, ...others } = { WebAssembly: standIn, ...globals };
  // Local names, because looking a global up in a context is slow.
  const source = `(WebAssembly) => { const { Array, Boolean, String } = globalThis; ${code}; return w; }`;
  const w = runInNewContext(source, others)(WebAssembly);
  return { w, ...watched };
}

class Forbidden {
  constructor() {
    throw new Error("Refused by the content security policy");
  }
}

const lossyBuffer = {
  from(memory, offset) {
    const buffer = Buffer.from(memory, offset);
    buffer.ucs2Slice = (start, end) => new TextDecoder("utf-16le").decode(buffer.subarray(start, end));
    return buffer;
  },
};
const bundlersBuffer = { from: (memory, offset) => new Uint8Array(memory, offset) };

describe.each([
  ["with Buffer and WebAssembly", { Buffer }],
  ["on a bare engine", { WebAssembly: undefined }],
])("%s", (_, globals) => {
  const { w } = load(globals);
  const check = checkerFor(w);

  test("examples", () => {
    expect(w.removeWhitespace(" a\tb\u00a0c\u0085d\u3000\r\n")).toBe("abcd");
    expect(w.removeWhitespace("a\ufeffb\u200bc")).toBe("a\ufeffb\u200bc");
    expect(w.removeWhitespace("a\ufeffb\u0085", w.ecmaWhitespace)).toBe("ab\u0085");
    expect(w.removeWhitespace("é \0\u00a0".repeat(999))).toBe("é\0".repeat(999));
    expect(w.removeWhitespace("\ufeff\ud800 я\u2009😀 ".repeat(999))).toBe("\ufeff\ud800я😀".repeat(999));
    expect(w.removeWhitespace("a1-b2", w.not(w.charSet(/\d/)))).toBe("12");
    expect(w.collapseWhitespace("  one \u00a0\n two\t")).toBe("one two");
    expect(w.collapseWhitespace(" a  b\n c", w.except(w.unicodeWhitespace, w.lineBreaks))).toBe("a b\n c");
  });

  test.each(Object.entries(cases))("%s", (_, run) => run(w, check));

  test("real prose", () => {
    for (const code of ["eng", "fra", "rus", "jpn", "cmn_hans", "hin", "amh", "fuf_adlm"]) check(prose(code));
  });
});

const SIMD_EXPORTS = ["collapseBytes", "collapseUnits", "findEdges", "removeBytes", "removeUnits"];

test.each([
  ["with Buffer and no TextEncoder", { Buffer }, SIMD_EXPORTS],
  ["with Buffer and TextEncoder", { Buffer, TextEncoder, TextDecoder }, SIMD_EXPORTS],
  ["without Buffer", { TextEncoder, TextDecoder }, []],
  ["without Buffer or TextEncoder", {}, []],
  ["with a Buffer that loses surrogates", { Buffer: lossyBuffer }, []],
  ["with a bundler's Buffer", { Buffer: bundlersBuffer }, []],
  ["without WebAssembly", { Buffer, WebAssembly: undefined }, []],
  ["with WebAssembly forbidden", { Buffer, WebAssembly: { Module: Forbidden, Instance: Forbidden } }, []],
])("%s, the results are right and SIMD runs only if it can", (_, globals, expected) => {
  const { w, called } = load(globals);
  for (const text of ["a é ".repeat(500), "\ufeffя \ud800 ".repeat(500)]) checkerFor(w)(text);
  expect(SIMD_EXPORTS.filter((name) => called.has(name))).toEqual(expected);
});

test("the kernel is set up once, at the first long text, and its memory never grows", () => {
  const { w, memories } = load({ Buffer });
  checkerFor(w)("a short text");
  expect(memories).toHaveLength(0);
  expect(w.removeWhitespace("я ".repeat(2e6))).toHaveLength(2e6);
  expect(w.collapseWhitespace("a  ".repeat(1e6))).toHaveLength(2e6 - 1);
  expect(w.splitWhitespace("a  ".repeat(1e5))).toHaveLength(1e5);
  expect(memories.map((memory) => memory.buffer.byteLength)).toEqual([65_536]);
});
