import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cleanFile, folder } from "../../../test/in-process";
import { hasProgram, latin1 } from "../../../test/run";

test("shows each change with three lines around it, and exits as --check does", async () => {
  const box = folder({ a: "1\n2\n3\n4\nx \ny \n5\n6\n7\n8\n9\n10\n11\nz ", tidy: "a\n" });
  expect(await box.run("clean --trim-end --diff ./a tidy")).toMatchObject({
    status: 1,
    stderr: "",
    stdout: [
      "--- a/a\n+++ b/a\n@@ -2,8 +2,8 @@\n 2\n 3\n 4\n-x \n-y \n+x\n+y\n 5\n 6\n 7\n@@ -11,4 +11,4 @@\n 9\n 10\n 11\n",
      "-z \n\\ No newline at end of file\n+z\n\\ No newline at end of file\n",
    ].join(""),
  });
  expect(await box.run("clean --trim-end --diff tidy")).toMatchObject({ status: 0, stdout: "" });
  expect(String(box.read("a"))).toContain("x \n");
});

test("says what a diff cannot show", async () => {
  expect(await cleanFile("--from 1252 --diff", latin1("é\n"))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("cannot show the change from windows-1252 to utf-8"),
  });
});

describe.runIf(hasProgram("git") && process.platform !== "win32")("git apply", () => {
  /** Requires that applying the diff gives what --write does. */
  async function expectToApply(files, args, prepare = () => ["."]) {
    const [patched, written] = [folder(files), folder(files)];
    const { bytes } = await patched.run(["clean", "--diff", "--force", ...args.split(" "), ...prepare(patched)]);
    await written.run(`clean --write --force ${args} .`);
    const options = { cwd: patched.cwd, input: bytes, env: { PATH: process.env.PATH }, encoding: "utf8" };
    expect(spawnSync("git", ["apply", "--whitespace=nowarn"], options)).toMatchObject({ status: 0, stderr: "" });
    const texts = (box) => Object.keys(files).map((name) => String(box.read(name)));
    expect(texts(patched)).toEqual(texts(written));
  }

  const piece = fc.constantFrom("a", "é", " ", "\n", "\r\n", "\r", "\ufeff", "b\nc\nd\ne\n", '"x\n y",', "--- ");
  const samples = fc.sample(fc.string({ unit: piece, maxLength: 14 }), { seed: 1, numRuns: 60 });
  const long = Array.from({ length: 12_000 }, (_, i) => (i % 7 ? `line ${i}${i % 50 ? "" : " "}\n` : "\n")).join("");
  const files = { ...samples, long, empty: "", blank: " \n\n" };

  test.each(["--trim --drop-blank", "--eol crlf --final-newline", "--bom --trim-end", "--collapse --delimiter tab"])(
    "takes the diff of %s",
    (args) => expectToApply(files, args),
  );

  test("takes odd names, absolute paths and links", async () => {
    const names = [
      "a b",
      "end ",
      'q"uote',
      "back\\slash",
      "tab\tand space",
      "line\nend",
      "é",
      "-x",
      "x 2020-01-01 10:00:00",
    ];
    const odd = Object.fromEntries([...names, "target"].map((name) => [name, "x \n"]));
    await expectToApply(odd, "--trim", (box) => {
      symlinkSync("target", box.path("link"));
      return [...names.map(box.path), "link"];
    });
  });
});
