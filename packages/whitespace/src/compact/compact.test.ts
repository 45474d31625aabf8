import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import * as plain from "../../test/plain";
import { BLOCK_LENGTH } from "./simd-kernel";

const { Instance, validate } = WebAssembly;
let kernels = [];
let kernelCalls = 0;

/** A fresh copy of the package in a runtime that is missing something. Only its first use looks at the globals. */
async function load(globals) {
  vi.resetModules();
  const w = await import("../index");
  kernels = [];
  class Watched {
    constructor(module) {
      const { exports } = new Instance(module);
      const compact = (...given) => {
        kernelCalls++;
        return exports.compact(...given);
      };
      this.exports = { ...exports, compact };
      kernels.push(exports);
    }
  }
  vi.stubGlobal("WebAssembly", { Module: WebAssembly.Module, Instance: Watched, validate });
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return w;
}

class Forbidden {
  constructor() {
    throw new Error("Refused by the content security policy");
  }
}

const lossyBuffer = {
  from(memory, offset) {
    const buffer = RealBuffer.from(memory, offset);
    buffer.ucs2Slice = (start, end) => new TextDecoder("utf-16le").decode(buffer.subarray(start, end));
    return buffer;
  },
};
const RealBuffer = Buffer;

describe.each([
  ["with Buffer", {}, true],
  ["without Buffer", { Buffer: undefined }, true],
  ["with a Buffer that loses surrogates", { Buffer: lossyBuffer }, true],
  ["without WebAssembly", { WebAssembly: undefined }, false],
  ["with WebAssembly forbidden", { WebAssembly: { Module: Forbidden, Instance } }, false],
])("%s", (_, globals, hasKernel) => {
  let w;
  beforeAll(async () => {
    w = await load(globals);
    w.removeWhitespace("first use ".repeat(100));
    vi.unstubAllGlobals();
  });
  afterAll(() => vi.unstubAllGlobals());

  function check(text, set = w.unicodeWhitespace) {
    // A plain comparison first: the matcher is slow, and this runs tens of thousands of times.
    const got = [w.removeWhitespace(text, set), w.collapseWhitespace(text, set)];
    const want = [plain.remove(text, set), plain.collapse(text, set)];
    if (got[0] !== want[0] || got[1] !== want[1]) expect(got).toEqual(want);
  }

  test("runs on the kernel exactly where it can", () => {
    for (const text of ["a b ".repeat(500), "я б ".repeat(500)]) {
      kernelCalls = 0;
      w.removeWhitespace(text);
      w.collapseWhitespace(text);
      expect(kernelCalls).toBe(hasKernel ? 2 : 0);
    }
  });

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

  test("every UTF-16 unit, with sets that take turns in the kernel", () => {
    const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    const sets = [w.ecmaWhitespace, w.asciiWhitespace, w.charSet([0x4e00, 0x9fff], "\uffff"), w.controls, w.charSet()];
    for (const set of [w.unicodeWhitespace, ...sets]) {
      check(units.join(""), set);
      check(units.join("x "), set);
      check(units.slice(0, 0x100).join(" "), set);
      check([...units.slice(0, 0x80), ...units.slice(0xa0, 0x100)].join(" "), set);
    }
  });

  test("every UTF-16 unit in a short text", () => {
    for (let first = 0; first < 0x10000; first += 32) {
      check(String.fromCharCode(...Array.from({ length: 32 }, (_, i) => first + i)));
    }
  });

  test("every length and alignment of a short text", () => {
    for (const letter of ["a", "é", "я", "\udc00"]) {
      // Short text has a path of its own, and without Buffer the kernel starts at 256.
      for (const length of [...Array(100).keys(), ...Array.from({ length: 40 }, (_, i) => 240 + i)]) {
        check(" ".repeat(length));
        for (let at = 0; at <= length; at += 1 + (length >> 5)) {
          check(`${letter.repeat(at)} \n${`${letter} `.repeat(length).slice(0, length - at)}`);
        }
      }
    }
  });

  test("runs, pairs and marks at every offset around a block's edge", () => {
    for (const filler of ["a ", "я "]) {
      const before = filler.repeat(BLOCK_LENGTH);
      for (let shift = -17; shift <= 17; shift++) {
        const head = before.slice(0, BLOCK_LENGTH + shift);
        for (const tail of ["", "   b", "😀 \ufeff\0", "\ufeff\u3000 "]) check(head + tail);
      }
    }
    check(`${" ".repeat(BLOCK_LENGTH + 5)}a${"\u2003".repeat(BLOCK_LENGTH * 2)}b${" ".repeat(BLOCK_LENGTH)}`);
  });

  test("a first character beyond ASCII that comes late", () => {
    for (const late of ["é", "\x80", "\xa0", "я", "\ud800"]) check(`${"a b".repeat(200)}${late} c`);
  });

  test("real prose", () => {
    for (const code of ["eng", "fra", "rus", "jpn", "cmn_hans", "hin", "amh", "fuf_adlm"]) check(prose(code));
  });

  test("random text and sets", () => {
    const chars = [..."ab \n\0\x85\xa0éя\u1680\u2000\u200a\u200b\u2085\u3000\u305f\ufeff😀😁", "\ud83d", "\ude00"];
    const pool = fc.subarray(chars, { minLength: 1 });
    const text = pool.chain((some) => fc.string({ unit: fc.constantFrom(...some), maxLength: 600, size: "max" }));
    const set = fc.oneof(
      fc.constant(w.unicodeWhitespace),
      fc.subarray(chars, { maxLength: 5 }).map((some) => w.charSet(...some)),
    );
    fc.assert(fc.property(text, set, check), { seed: 3, numRuns: 1500 });
  });
});

describe("the kernel", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("is set up once, at the first long text, and its memory never grows", async () => {
    const w = await load({});
    w.removeWhitespace("a short text");
    expect(kernels).toHaveLength(0);
    expect(w.removeWhitespace("я ".repeat(2e6))).toHaveLength(2e6);
    expect(w.collapseWhitespace("a  ".repeat(1e6))).toHaveLength(2e6 - 1);
    expect(kernels.map((kernel) => kernel.memory.buffer.byteLength)).toEqual([65_536]);
  });
});

test("a predicate may call back into the package", async () => {
  const { removeWhitespace } = await import("../index");
  const isSpace = (c) => removeWhitespace(` ${String.fromCodePoint(c)} `) === "";
  expect(removeWhitespace("ab cd ".repeat(20), isSpace)).toBe("abcd".repeat(20));
});

test("wrong arguments are named", async () => {
  const { removeWhitespace, collapseWhitespace } = await import("../index");
  expect(() => removeWhitespace(undefined)).toThrow(/^text .*string/);
  expect(() => collapseWhitespace("a-b", "-")).toThrow(/^set .*charSet/);
});
