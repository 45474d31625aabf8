import { expect, test } from "vitest";
import { folder } from "../../test/in-process";
import { utf16le } from "../../test/run";

test("--output gets the bytes, also in a folder that is walked", async () => {
  const box = folder({ a: "é \n", b: "b\n" });
  expect(await box.run("clean --trim --to utf-16le --output out .")).toMatchObject({ status: 0, stdout: "" });
  expect(box.read("out")).toEqual(utf16le("é\nb\n"));
  expect(await box.run("clean --trim --diff --output out a")).toMatchObject({ status: 1, stdout: "" });
  expect(String(box.read("out"))).toContain("-é \n+é\n");
});

test.each([
  ["--output a ./a", "./a: is also the output"],
  ["--output a .", "./a: is also the output"],
  ["--output a b missing", "missing: no such file"],
  ["--output new missing", "missing: no such file"],
  ["--output no/folder b", "no/folder: no such file"],
  ["--output . b", ".: is not a regular file"],
  ["--output a --write b", "exclude each other"],
])("%s fails, and changes no file", async (args, message) => {
  const box = folder({ a: "a \n", b: "b \n" });
  expect(await box.run(`clean --trim ${args}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(box.list().map((name) => String(box.read(name)))).toEqual(["a \n", "b \n"]);
});
