import { expect, test } from "vitest";
import { folder } from "../../test/in-process";

const files = { a: "a foo\n", "lib/b": "foo\n", "src/lib": "foo\n" };

test.each([
  ["--color=always foo a", 0, "a \x1b[1;31mfoo\x1b[0m\n", ""],
  ["--color foo a", 0, "a foo\n", ""],
  ["-l --exclude-dir lib foo .", 0, "./a\n./src/lib\n", ""],
  ["-s foo missing", 2, "", ""],
  ["-E fo+ a", 2, "", expect.stringContaining("has no patterns")],
  ["--color=red foo a", 2, "", expect.stringContaining("auto, always or never")],
  ["-h", 0, expect.stringContaining("Usage: selvage find"), ""],
])("find %s", async (args, status, stdout, stderr) => {
  expect(await folder(files).run(`find ${args}`)).toMatchObject({ status, stdout, stderr });
});
