import { expect, test } from "vitest";
import { folder } from "../../test/in-process";
import { filter, latin1, sandbox, utf16le } from "../../test/run";

const find = (args, file) => folder({ file }).run(`find ${args} file`);
const text = "Müller\r\nMULLER\rmuller, muller\nMu\u0308ller";

test.each([
  ["Müller", 0, "Müller\n"],
  ["M.ller", 1, ""],
  ["-in muller", 0, "2:MULLER\n3:muller, muller\n"],
  ["Muller --ignore-accents", 0, "Müller\nMu\u0308ller\n"],
  ["Müller --locale de", 0, "Müller\nMu\u0308ller\n"],
  ["muller --locale de --ignore-case --ignore-accents --count", 0, "4\n"],
  ["muller --locale sv --ignore-case --ignore-accents --count", 0, "2\n"],
  ["mueller --locale de-u-co-phonebk --ignore-case --ignore-accents --count", 0, "2\n"],
  ["--count -- --json", 1, "0\n"],
])("find %s", async (args, status, stdout) => {
  expect(await find(args, text)).toMatchObject({ status, stdout, stderr: "" });
});

test("an empty needle is in every line", () => {
  expect(filter(["find", ""], "a\n\nb").stdout).toBe("a\n\nb\n");
});

test("--json gives each match, with UTF-16 offsets into its line", () => {
  const { stdout } = filter("find --json -i strasse", `${"none\n".repeat(30_000)}😀 Straße STRASSE\n`);
  expect(stdout).toBe(
    '{"file":"-","line":30001,"start":3,"end":9,"match":"Straße"}\n' +
      '{"file":"-","line":30001,"start":10,"end":17,"match":"STRASSE"}\n',
  );
});

test("several files are named, and an error outranks a match", () => {
  const box = sandbox({ a: "x1\n", b: "y\n" });
  expect(box.run("find x a missing b -", { input: "x2" })).toMatchObject({
    status: 2,
    stdout: "a:x1\n(standard input):x2\n",
  });
  expect(box.run("find -c x a b")).toMatchObject({ status: 0, stdout: "a:1\nb:0\n" });
});

test("a binary file is searched but not printed", () => {
  const header = latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR");
  const box = sandbox({ image: Buffer.concat([header, Buffer.alloc(9999, 0xe9), utf16le("wide text ".repeat(99))]) });
  expect(box.run("find IHDR image")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("image: binary file matches"),
  });
  expect(box.run("find GIF image")).toMatchObject({ status: 1, stderr: "" });
});

test.each([
  ["--lenient -w -o CAFE", "café\n"],
  ["--lenient -n 1914-18", "3:1914–18\n"],
  ["--lenient --locale de -c muenchen", "1\n"],
  ["-w 京", "東京都\n"],
])("find %s", async (args, stdout) => {
  expect(await find(args, "café two\ncafeteria\n1914–18\nMünchen\n東京都\n")).toMatchObject({
    status: 0,
    stdout,
  });
});

test("a lenient space does not match a line end", () => {
  expect(filter(["find", "--lenient", "red kite"], "red\nkite\n").status).toBe(1);
});

test.each([
  ["-C x", '--context "x" is not a number of lines'],
  ["-v --json", "--invert-match and --json exclude each other"],
])("find %s is refused", async (args, message) => {
  expect(await find(`a ${args}`, "")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
