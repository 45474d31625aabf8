import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { runOnBareEngine } from "../src/bare-engine";
import { bundle } from "../src/bundle";
import { expected, writeAnswers } from "../src/user-project";

const folder = mkdtempSync(join(inject("consumer"), "bare-"));
writeAnswers(folder);

async function report(source, missing) {
  return runOnBareEngine(Buffer.from(await bundle(folder, source)).toString(), missing);
}

const errorOf = (call, missing) =>
  report(
    `import * as s from "selvage"; try { ${call}; } catch (error) { globalThis.report = error.message; }`,
    missing,
  );

test("the engine is bare", async () => {
  const names =
    "[globalThis.TextDecoder, globalThis.TextEncoder, globalThis.Buffer, globalThis.WebAssembly, Intl.Locale]";
  expect(await report(`globalThis.report = ${names}.filter(Boolean).length`)).toBe(0);
});

test("it gives the same answers", async () => {
  expect(await report('import { answers } from "./answers.mjs"; globalThis.report = answers();')).toEqual(expected);
});

test.each([
  ['s.culture("fr").find("é", "e")', ["Intl.Collator"], "Intl.Collator"],
  ['s.culture("fr").find("é", "e")', ["Intl"], "Intl.Collator"],
  ["new s.DecodeStream()", [], "TransformStream"],
])("%s without %j names %s", async (call, missing, name) => {
  const message = await errorOf(call, missing);
  expect(message).toContain(name);
  expect(message).not.toContain('"fr"');
});
