// Windows Node, under Wine.
import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { prose } from "@selvage/corpus";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { root } from "../src/packages";
import { run } from "../src/run";
import { runInWine } from "../src/wine";

describe("on Windows", () => {
  const folder = join(inject("consumer"), "windows");
  let report;

  beforeAll(async () => {
    cpSync(join(root, "tools/release/runtimes"), folder, { recursive: true });
    copyFileSync(join(root, "scripts/run-program.mjs"), join(folder, "run-program.mjs"));
    const legacyEncodings = { fra: 1252, rus: 1251, jpn: 932 };
    const samples = Object.entries(legacyEncodings).map(([code, legacy]) => ({ text: prose(code, 1500), legacy }));
    writeFileSync(join(folder, "samples.mjs"), `export default ${JSON.stringify(samples)};`);
    report = JSON.parse(await runInWine(inject("scratch"), folder, "windows.mjs"));
  });

  test("the libraries give the same answers as here", async () => {
    const script = 'import { runCases } from "./cases.mjs"; console.log(JSON.stringify(await runCases()));';
    const { digests } = JSON.parse(await run(folder, ["node", "--input-type=module", "--eval", script]));
    expect([report.platform, report.libraries.wrong, report.libraries.digests]).toEqual(["win32", {}, digests]);
  });

  test.each([
    ["convert", { status: 0, stderr: expect.stringContaining("to utf-8"), files: { a: "caf\xc3\xa9\r\n" } }],
    ["output", { status: 0, stdout: "", files: { b: "\xef\xbb\xbf1,\xc3\xa9\n" } }],
    ["ontoInput", { status: 2, stderr: expect.stringContaining("is also the output"), files: { a: "a \n" } }],
    ["project", { status: 1, stdout: "--- a/src/b\n+++ b/src/b\n@@ -1,1 +1,1 @@\n-b\n+b\r\n" }],
    ["patterns", { status: 0, stdout: "d/A.TXT\n" }],
    ["guess", { status: 0, stdout: expect.stringContaining('"encoding":"windows-1252"') }],
    ["heldBriefly", { status: 0, stderr: "", files: { a: "a\n" } }],
    ["held", { status: 2, stderr: expect.stringContaining("another program has it open"), files: { a: "a \n" } }],
  ])("the command: %s", (name, expected) => {
    expect(report[name]).toMatchObject(expected);
  });

  test("the scripts pass a path with a space to a batch file", () => {
    expect(report.scripts).toEqual(["C:\\my project\\", "a&b"]);
  });
});
