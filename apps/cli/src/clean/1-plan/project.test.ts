import { encode } from "selvage";
import { expect, test } from "vitest";
import { folder } from "../../../test/in-process";
import { latin1, sandbox, utf16le } from "../../../test/run";

const ALL = "charset = utf-8\nend_of_line = LF\ntrim_trailing_whitespace = True\ninsert_final_newline = true";
const OFF = "trim_trailing_whitespace = false\ninsert_final_newline = false";

test.each([
  [ALL, "--editorconfig", "\ufeffa \r\nb", "a\nb\n"],
  [ALL, "--editorconfig", "", ""],
  [`${ALL}\n[*.txt] # texts\nend_of_line = crlf`, "--editorconfig --eol lf", "a\n", "a\r\n"],
  [`${ALL}\n[src/**]\ncharset = unset`, "--editorconfig", "\ufeffa \n", "\ufeffa\n"],
  [`a stray line\n${ALL}`, "--editorconfig", "a ", "a\n"],
  ["end_of_line = cr", "--editorconfig --trim-end", "a \nb\n", "a\rb\r"],
  [OFF, "--editorconfig", "a \n\nb\r\n\n", "a \n\nb"],
  ["charset = utf-8-bom", "--editorconfig", "é", "\ufeffé"],
  ["charset = utf-16le", "--editorconfig", "é\n", utf16le("\ufeffé\n")],
  ["charset = utf-16le", "--editorconfig", utf16le("some text\n"), utf16le("some text\n")],
  ["charset = latin1", "--editorconfig", "é\n", latin1("é\n")],
  ["charset = latin1", "--editorconfig --trim-end", latin1("é a\x85\xa0\n"), latin1("é a\x85\n")],
  [ALL, "", "a \r\nb", "a \r\nb"],
  [OFF, "--trim --final-newline", " a \nb", "a \nb"],
  [OFF, "--trim --final-newline --force", " a \nb", "a\nb\n"],
  ["end_of_line = crlf", "--eol lf", "a\r\n", "a\r\n"],
  ["charset = utf-8-bom", "--trim-end", "\ufeffa \n", "\ufeffa\n"],
  ["charset = utf-8-bom", "--to utf-8", "\ufeffa\n", "a\n"],
])("under %j, clean --write %s (%#)", async (settings, args, before, after) => {
  const config = latin1(`# café\nroot = true\n[*]\n${settings}\n`);
  const box = folder({ ".editorconfig": config, "src/a.txt": before });
  expect(await box.run(`clean --write ${args} src`)).toMatchObject({ status: 0, stderr: "" });
  expect(box.read("src/a.txt")).toEqual(Buffer.from(after));
  expect(await box.run(`clean --check ${args} src`)).toMatchObject({ status: 0 });
});

test("a value that the specification does not have gets one warning", async () => {
  const box = folder({ ".editorconfig": "[*]\nend_of_line = lf # unix\n", a: "a\r\n" });
  expect(await box.run("clean --editorconfig --check .")).toMatchObject({
    status: 0,
    stderr: '.editorconfig: "end_of_line = lf # unix" is ignored; write lf, crlf, cr or unset\n',
  });
});

test("--editorconfig warns if no input has one", async () => {
  const box = folder({ a: "a \n", "sub/.editorconfig": "[*]\ntrim_trailing_whitespace = true\n", "sub/b": "b\n" });
  const stderr = expect.stringContaining("no input has an .editorconfig");
  expect(await box.run("clean --editorconfig --check a")).toMatchObject({ status: 0, stderr });
  expect(await box.run("clean --editorconfig --check a sub/b")).toMatchObject({ status: 0, stderr: "" });
});

test("plain output does what was asked, whatever the project says", async () => {
  const box = folder({ ".editorconfig": `[a]\n${OFF}\n[b]\n${ALL}`, ".gitattributes": "* binary", a: "a ", b: "b " });
  expect(await box.run("clean --trim-end --final-newline a")).toMatchObject({ stdout: "a\n" });
  expect(await box.run("clean --editorconfig a b")).toMatchObject({ stdout: "a \nb\n" });
});

test("the built command finds the library, and says when --eol is left out", () => {
  const box = sandbox({ ".editorconfig": "[*]\nend_of_line = crlf\n", a: "a\r\n" });
  expect(box.run("clean --eol lf --write a")).toMatchObject({ status: 0, stderr: expect.stringContaining("--force") });
});

test("a file that git's attributes protect is left alone, even if it is named", async () => {
  const box = folder({ ".gitattributes": "*.bin binary\n", "key.bin": "KEY \t", "a.bin": "\0\x01\xff" });
  expect(await box.run("clean --trim-end --check key.bin a.bin .")).toMatchObject({ status: 0, stderr: "" });
  expect(await box.run("clean --trim-end --check --force key.bin")).toMatchObject({ status: 1 });
});

test.each([
  ["text eol=crlf", "--eol lf", "a\r\n"],
  ["text eol=crlf", "--editorconfig", "a\r\n"],
  ["eol=lf", "--eol crlf", "a\n"],
  ["-text", "--eol lf", "a\r\n"],
  ["-text", "--eol lf", "\ufeffa\r\n"],
  ["-text", "--final-newline", "a"],
  ["-text", "--editorconfig", "\ufeffa\r\nb"],
  ["-crlf", "--eol auto", "a\r\nb\r\nc\n"],
  ["whitespace=-trailing-space", "--trim", "a \n"],
  ["whitespace=cr-at-eol,-blank-at-eol", "--editorconfig", "a \n"],
])("the attribute %s forbids %s, unless it is forced", async (attributes, args, text) => {
  const box = folder({ ".gitattributes": `fx/** ${attributes}\n`, ".editorconfig": `[a]\n${ALL}`, "fx/a": text });
  expect(await box.run(`clean ${args} --check fx`)).toMatchObject({ status: 0, stderr: "" });
  expect(await box.run(`clean ${args} --check --force fx`)).toMatchObject({ status: 1 });
});

test.each([
  ["eol=crlf", "--eol crlf", "a \r\nb\r\n"],
  ["-text", "--eol lf --trim-end", "a\r\nb\n"],
  ["-text", "--bom", "\ufeffa \r\nb\n"],
  ["-text", "--to utf-8-sig", "\ufeffa \r\nb\n"],
  ["whitespace=-trailing-space", "--eol lf --trim-end", "a \nb\n"],
  ["whitespace=-trailing-space,blank-at-eol", "--trim-end", "a\r\nb\n"],
])("the attribute %s forbids no more than it says, with %s", async (attributes, args, after) => {
  const box = folder({ ".gitattributes": `a ${attributes}\n`, a: "a \r\nb\n" });
  await box.run(`clean ${args} --write a`);
  expect(String(box.read("a"))).toBe(after);
});

test.each(["--final-newline", "--editorconfig"])("with %s, a file's first line end is git's eol", async (args) => {
  const box = folder({ ".gitattributes": "a eol=crlf\n", ".editorconfig": `[a]\n${ALL}`, a: "a" });
  await box.run(`clean ${args} --write a`);
  expect(String(box.read("a"))).toBe("a\r\n");
});

test.each([
  ["root = False", 0],
  ["root = no", 0],
  ["[x]\nroot = true", 0],
  ["Root = TRUE", 1],
  ["\ufeffroot=true\r\n[x]\r\na = b", 1],
])("only root = true stops the search: %j", async (inner, status) => {
  const box = folder({ ".editorconfig": `[*]\n${OFF}`, "s/.editorconfig": `${inner}\n`, "s/a": "a \n" });
  expect(await box.run("clean --trim-end --check s/a")).toMatchObject({ status });
});

const inEach = (text) => ({
  "UTF-16LE-BOM": utf16le(`\ufeff${text}`),
  "UTF-16": encode(text, "utf-16be", { bom: true }),
  "UTF-16LE": utf16le(text),
  CP1250: encode(text, 1250),
  IBM037: encode(text, "cp037"),
});

test.each(["", "--editorconfig", "--to utf-8 --bom", "--from 1251"])(
  "working-tree-encoding states a file's encoding, which it keeps under %j",
  async (args) => {
    const attributes = Object.keys(inEach("")).map((name) => `${name} working-tree-encoding=${name}\n`);
    const box = folder({
      ".gitattributes": attributes.join(""),
      ".editorconfig": `[*]\n${ALL}`,
      ...inEach("café\u00a0\n"),
    });
    expect(await box.run(`clean --trim-end ${args} --write ${Object.keys(inEach("")).join(" ")}`)).toMatchObject({
      status: 0,
      stderr: "",
    });
    for (const [name, bytes] of Object.entries(inEach("café\n"))) expect(box.read(name)).toEqual(Buffer.from(bytes));
  },
);

test("every command reads by working-tree-encoding, unless the file has left it", async () => {
  const attributes =
    "[ab] working-tree-encoding=CP1250\nc working-tree-encoding=UTF-16\nd working-tree-encoding=SJIS\n";
  const box = folder({ ".gitattributes": attributes, a: encode("è\n", 1252), b: "č\n", c: "č\n", d: latin1("a\xff") });
  expect(await box.run("clean a b c")).toMatchObject({ stdout: "č\nč\nč\n", stderr: "" });
  expect(await box.run("find -l č a b c")).toMatchObject({ stdout: "a\nb\nc\n", stderr: "" });
  expect((await box.run("inspect a")).stdout).toContain("windows-1250 (from .gitattributes)");
  expect((await box.run("clean d")).stderr).toContain("correct its working-tree-encoding");
  expect((await box.run("clean --to utf-8 --write a")).stderr).toContain("--to is left out");
  expect((await box.run("clean --ascii --write c")).stderr).toContain("against its working-tree-encoding");
  await box.run("clean --force --write a");
  expect(String(box.read("a"))).toBe("č\n");
});

test("a hook skips a picture and a sound whose bytes look like text", async () => {
  const pixels = Buffer.from(Array.from({ length: 9000 }, (_, i) => 0x60 + (i % 90)));
  const bitmap =
    "424d5e2300000000000036000000280000003c00000032000000010018000000000028230000130b0000130b00000000000000000000";
  const wave = "524946464c23000057415645666d74201000000001000100401f0000401f0000010008006461746128230000";
  const [bmp, wav] = [bitmap, wave].map((header) => Buffer.concat([Buffer.from(header, "hex"), pixels]));
  for (const command of ["clean --trim-end --write", "inspect --check"]) {
    const result = await folder({ bmp, wav }).run(`${command} --skip-binary bmp wav`);
    expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
  }
});

test("a warning names the .editorconfig that is wrong", async () => {
  const box = folder({ "s/.editorconfig": "[*]\ncharset = utf8\n", "s/t/.editorconfig": `[*]\n${OFF}`, "s/t/a": "a" });
  expect((await box.run("clean --editorconfig --check s/t/a")).stderr).toMatch(/^s.\.editorconfig: "charset = utf8"/);
});

test("inspect skips what is marked binary, unless it is asked about that file", async () => {
  const box = folder({ ".gitattributes": "*.dat binary\n", "a.dat": "a\u200bb\n" });
  for (const args of ["--check a.dat", "--check .", "--skip-binary a.dat"]) {
    expect(await box.run(`inspect ${args}`)).toMatchObject({ status: 0, stdout: "" });
  }
  for (const args of ["a.dat", "--check --force ."]) {
    expect((await box.run(`inspect ${args}`)).stdout).toContain("U+200B");
  }
});
