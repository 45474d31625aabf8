import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

async function expectAgreement() {
  vi.resetModules();
  const { isWellPaired } = await import("./surrogates");
  const inserts = ["😀", "\ud83d", "\ude00", "\ude00\ud83d", "\ud83d😀", "😀\ude00", "\ud7ff\ue000"];
  const wrong = [];
  // The kernel works in blocks of 32,640 units and vectors of 8.
  for (const before of [0, 1, 7, 8, 255, 256, 32_637, 32_638, 32_639, 32_640, 32_641, 65_279]) {
    for (const after of [0, 1, 2, 7, 8, 9, 300]) {
      for (const insert of inserts) {
        const text = "я".repeat(before) + insert + "я".repeat(after);
        if (isWellPaired(text, Buffer.from(text, "utf16le")) !== text.isWellFormed())
          wrong.push([before, insert, after]);
      }
    }
  }
  expect(wrong).toEqual([]);
}

test("the kernel agrees with isWellFormed around every edge", async () => {
  const { Instance, Module } = WebAssembly;
  const made = [];
  class Counted extends Instance {
    constructor(module) {
      super(module);
      made.push(this);
    }
  }
  vi.stubGlobal("WebAssembly", { Module, Instance: Counted });
  await expectAgreement();
  expect(made).toHaveLength(1);
});

test("the answers are the same without WebAssembly", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  await expectAgreement();
});
