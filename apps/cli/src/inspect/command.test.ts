import { expect, test } from "vitest";
import { folder } from "../../test/in-process";
import { filter, latin1, sandbox, utf16le } from "../../test/run";

const inspect = (input, args = "") => JSON.parse(filter(`inspect --json ${args}`, input).stdout);

test("lists findings by line and column, then sums up", () => {
  const box = sandbox({ file: "\ufeff😀\u200b\ta\r\nun cafÃ© noir\n\x1b[2J" });
  expect(box.run("inspect file")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `file:1:2: U+200B ZERO WIDTH SPACE
file:2:7: suspected mojibake: "cafÃ© noir" may be "café noir"
file:3:1: U+001B ESCAPE
file
  encoding      utf-8 (from the BOM)
  BOM           yes (3 bytes)
  lines         3
  line endings  mixed: 1 LF, 1 CRLF; the last line has none
  tabs          1
  invisible     2
  mojibake      suspected on 1 line; try selvage clean --fix-mojibake
`,
  });
});

test("--json has the same facts", () => {
  expect(inspect(utf16le("\ufeffa\u202f\r"))).toEqual({
    file: "-",
    findings: [{ line: 1, column: 2, kind: "invisible", codePoint: "U+202F", name: "NARROW NO-BREAK SPACE" }],
    encoding: "utf-16le",
    source: "bom",
    bom: true,
    lines: 1,
    lineEndings: { lf: 0, crlf: 0, cr: 1 },
    finalLineEnding: true,
    tabs: 0,
    invisible: 1,
    mojibakeLines: 0,
  });
});

test.each([
  ["", "", { encoding: "utf-8", source: "content", lines: 0, findings: [] }],
  [latin1("un café noir"), "", { encoding: "windows-1252", source: "fallback" }],
  [latin1("un café noir"), "--from latin1", { encoding: "iso-8859-1", source: "given" }],
  [latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "", { binary: true, findings: [] }],
])("says how the encoding is known (%#)", (input, args, expected) => {
  expect(inspect(input, args)).toMatchObject(expected);
});

test("every space, control and ignorable character has a name", () => {
  const odd = /(?![ \t\r\n]|\p{Cn})[\p{White_Space}\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
  const all = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code)).filter((char) => odd.test(char));
  const { findings } = inspect(all.join("\n"), "--from utf-8");
  expect(findings.filter(({ name }) => /^[A-Z][A-Z\d -]+$/.test(name))).toHaveLength(all.length);
});

test.each(["", "--json"])("controls in the text and the name are never raw in inspect %s", (flag) => {
  const name = "a\x7f\u202eb";
  const { stdout } = sandbox({ [name]: "cafÃ© \x1b]0;title\x07 \x7f\n" }).run(`inspect ${flag} ${name}`);
  expect(stdout).toContain("a\\u007f\\u202eb");
  expect(stdout).toContain("\\u001b]0;title\\u0007");
  expect(stdout.trimEnd()).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

test("the JSON stays whole after an error in mid-file", () => {
  const report = inspect(Buffer.concat([Buffer.from(`\u00a0\n${"é\n".repeat(90_000)}`), latin1("\xff\n")]));
  expect(report).toMatchObject({ findings: [{ line: 1 }], error: expect.stringContaining("byte 270003") });
});

test("--check lists only what does no job, and exits 1 for it", async () => {
  const box = folder({
    emoji: "👩\u200d🔬 ❤\ufe0f\n",
    persian: "می\u200cخواهم\n",
    source: "👩\u200d🔬\nif (a) { /*\u202e } */\n",
    garbled: "un cafÃ©\n",
  });
  expect(await box.run("inspect --check emoji persian")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(await box.run("inspect --check .")).toMatchObject({
    status: 1,
    stdout: './garbled:1:7: suspected mojibake: "cafÃ©" may be "café"\n./source:2:12: U+202E RIGHT-TO-LEFT OVERRIDE\n',
  });
  expect((await box.run("inspect --check source missing")).status).toBe(2);
  expect(JSON.parse((await box.run("inspect --json source")).stdout).findings.map(({ needed }) => needed)).toEqual([
    true,
    undefined,
  ]);
});

test("--check does not pass a binary file in silence", async () => {
  const box = folder({ image: latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR") });
  expect(await box.run("inspect --check image")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--skip-binary"),
  });
  expect(await box.run("inspect --check --skip-binary image")).toMatchObject({ status: 0, stderr: "" });
});
