import { expect, test } from "vitest";
import { version } from "../package.json";
import { folder } from "../test/in-process";
import { filter } from "../test/run";

test("--version names the runtime's ICU and Unicode", () => {
  const { node, icu, unicode } = process.versions;
  const stdout = `selvage ${version} (Node ${node}, ICU ${icu}, Unicode ${unicode})\n`;
  expect(filter("--version")).toMatchObject({ status: 0, stdout });
  expect(filter("find -V").stdout).toBe(stdout);
});

test.each(["--help", "clean --help", "find -h", "help inspect"])("%s has examples and fits a terminal", (args) => {
  const { status, stdout, stderr } = filter(args);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^Usage: selvage .*\nExamples:\n {2}selvage .*\nExit status: /s);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test.each([
  ["", "no command; use clean, find or inspect, or see selvage --help"],
  ["claen", '"claen" is not a command; did you mean clean?'],
  ["--trim", '"--trim" is not a command; start with clean, find or inspect'],
  ["clean --tirm", "clean has no option --tirm; did you mean --trim?"],
  ["clean -trim", "clean has no option -trim; did you mean --trim?"],
  ["clean --constructor", "clean has no option --constructor; see selvage clean --help"],
  ["find -y", "put -- before an argument that starts with a dash"],
  ["clean --trim=yes", '--trim takes no value; remove "=yes"'],
  ["clean --from", "--from needs a value; write --from=ENCODING"],
  ["clean --strip-prefix --trim", "--strip-prefix needs a value; write --strip-prefix=S"],
  ["clean --trim --collapse", "--trim and --collapse exclude each other"],
  ["clean --write --check a", "--write and --check exclude each other"],
  ["clean --write", "--write cannot rewrite standard input"],
  ["clean --from windwos-1252", '--from "windwos-1252" is not a known encoding; did you mean windows-1252?'],
  ["clean --to smae", "did you mean same?"],
  ["inspect --from klingon", "give a name such as utf-16le"],
  ["clean --to 1252 --bom", "windows-1252 has no BOM"],
  ["clean --eol dos", '--eol "dos" is not a known line end; give lf, crlf or auto'],
  ["clean --normalize nf", '--normalize "nf" is not a known form'],
  ["clean --delimiter comma", '--delimiter "comma" cannot separate cells'],
  ["clean --mixed --from cp037", "text in cp037 cannot have parts in UTF-8"],
  ["clean --locale !", '--locale "!" is not a language tag'],
  ["find a --locale en-u-kn", "asks for numeric collation"],
  ["find", "find needs a text to look for"],
  ["find a\nb", "the needle has a line end in it"],
  ["find a --count --json", "--count and --json exclude each other"],
])("%j is refused in one line", async (args, message) => {
  const { status, stdout, stderr } = await folder().run(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^.*; .*\n$/);
  expect(stderr).toContain(message);
});

test.each([
  ["clean --\x1b[2J\x9b", "has no option --\\u001b[2J\\u009b"],
  ["clean no\nsuch", "no\\nsuch: no such file; check the name"],
])("the controls of %j do not reach standard error", (args, message) => {
  expect(filter(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
