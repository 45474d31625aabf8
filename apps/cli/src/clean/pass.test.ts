import { applyPatch } from "diff";
import fc from "fast-check";
import { encode } from "selvage";
import { expect, test } from "vitest";
import { cleanFile, folder, rewriteFile } from "../../test/in-process";
import { latin1, utf16le } from "../../test/run";

const lateTable = `${"A title\n".repeat(40)}${"a\tb\n".repeat(100)}a\t\n`;

test.each([
  ["a table that shows late", "--trim-end", lateTable],
  ["a guess", "", latin1("un café noir\n")],
  ["a guess, where more than ASCII whitespace changes", "--to same --trim-end", latin1("un café noir\xa0\n")],
  ["a NUL", "--trim-end", `${"text \n".repeat(9)}\0\n`],
  ["a second conversion", "--from 1252", "café\n"],
])("all three modes refuse %s", async (_, args, content) => {
  const { stderr, ...written } = await rewriteFile(args, content);
  expect(written).toMatchObject({ status: 2, isUntouched: true });
  for (const mode of ["--check", "--diff"]) {
    expect(await cleanFile(`${args} ${mode}`, content)).toMatchObject({ status: 2, stdout: "", stderr });
  }
});

test("the three modes agree on random files, and a second run changes nothing", async () => {
  const unit = fc.constantFrom("a", "b", " ", "  ", "\t", "\n", "\n", "\r\n", "\r", "\f", "\\", '"', ",");
  const name = fc.constantFrom("a.md", "a.csv", "a.txt", "a.sh");
  const steps = fc.constantFrom("--trim-end --final-newline", "--trim --eol lf", "--collapse --eol auto");
  const property = fc.asyncProperty(fc.string({ unit, maxLength: 20 }), name, steps, async (body, file, args) => {
    const content = `first\nsecond\nthird\n${body}`;
    const box = folder({ [file]: content });
    const run = (mode) => box.run(`clean ${args} --${mode} ${file}`);
    const [check, diff, write] = [await run("check"), await run("diff"), await run("write")];
    const after = String(box.read(file));
    const status = write.status || Number(after !== content);
    expect([check.status, diff.status, (await run("check")).status]).toEqual([status, status, write.status]);
    if (status === 1) expect(applyPatch(content, diff.stdout, { autoConvertLineEndings: false })).toBe(after);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  ["/* René Müller */\nint x; \n", 1252],
  [` \n${"a\n".repeat(100_000)}Un café crème \n`, 1252],
  ["これは日本語の文章です。 \n", 932],
])("with --to same, trimming ASCII whitespace needs no --from (%#)", async (text, encoding) => {
  const { after, status, stderr } = await rewriteFile("--to same --trim-end", encode(text, encoding));
  expect([status, stderr, after.equals(encode(text.replaceAll(" \n", "\n"), encoding))]).toEqual([0, "", true]);
});

test.each([
  ["--trim-end --final-newline", "a\nb \nc ", "trailing whitespace (first on line 2), no final line end"],
  ["--eol lf --drop-blank", "\ufeffa\r\n\r\n", "BOM, line ends, blank lines (first on line 2)"],
  ["--ascii", utf16le("\ufeffé\n"), "utf-16le and not utf-8, BOM, text that is not ASCII (first on line 1)"],
])("--check says why, with %s", async (args, content, why) => {
  expect(await cleanFile(`--check ${args}`, content)).toMatchObject({ stdout: "file\n", stderr: `file: ${why}\n` });
});

test("--eol auto goes by all of a file", async () => {
  expect(await cleanFile("--eol auto", "a\r\nb\nc\r\n")).toMatchObject({ stdout: "a\r\nb\r\nc\r\n" });
  const { text } = await rewriteFile("--eol auto", "a\n".repeat(40_000) + "a\r\n".repeat(40_001));
  expect(text === "a\r\n".repeat(80_001)).toBe(true);
});

test.each([
  ["--ascii --spelling de", "Mueller Lodz"],
  ["--transliterate --to ascii --spelling de_DE.UTF-8", "Mueller Lodz"],
  ["--spelling de", ""],
  ["--ascii --spelling german", ""],
  ["--ascii --spelling dk", ""],
])("%s", async (args, stdout) => {
  expect(await cleanFile(args, "Müller Łódź")).toMatchObject({ status: stdout ? 0 : 2, stdout });
});

test.each(["--eol lf", "--eol crlf --trim", "--eol auto --force", "--eol lf --trim --delimiter ,"])(
  "CR CR LF is one line end in every way of output, wherever the file is cut: %s",
  async (args) => {
    for (const [indent, lines] of [
      [0, 2],
      [1, 30_000],
      [2, 30_000],
    ]) {
      const start = "x".repeat(indent);
      const box = folder({ a: start + "a\r\r\n".repeat(lines) });
      const { stdout } = await box.run(`clean ${args} a`);
      await box.run(`clean ${args} --output b a`);
      await box.run(`clean ${args} --write a`);
      const expected = start + (args.includes("--eol lf") ? "a\n" : "a\r\n").repeat(lines);
      expect([stdout, box.read("a"), box.read("b")].map((text) => String(text) === expected)).toEqual([
        true,
        true,
        true,
      ]);
    }
  },
);

test.each([
  [
    "t.tsv",
    "--trim",
    "a\tb\tc\n\t2\t\n\t2\t3\n",
    "line 2 would change the rows or columns of a table; pass --delimiter tab",
  ],
  ["a.json", "--ascii", '["“a”"]\n', "line 1 would change the keys or the syntax of JSON"],
  ["a.txt", "--trim", `${"text \n".repeat(9)}\0\n`, "line 10 has U+0000"],
])("--output writes %s, and warns once where --write would refuse", async (name, args, content, reason) => {
  const box = folder({ [name]: content });
  const { status, stderr } = await box.run(`clean ${args} --output out ${name}`);
  expect([status, ...stderr.split("\n")]).toEqual([0, expect.stringContaining(`would refuse, since ${reason}`), ""]);
  expect(await box.run(`clean ${args} ${name}`)).toMatchObject({ stdout: String(box.read("out")), stderr: "" });
  expect(await box.run(`clean ${args} --force --output out ${name}`)).toMatchObject({ status: 0, stderr: "" });
});
