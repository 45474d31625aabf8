import { expect, test } from "vitest";
import { cleanFile, folder, rewriteFile } from "../../../test/in-process";

const patch = "--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n a \r\n \n-b\n+c";
const HOOK = "--trim-end --final-newline";

test.each([
  ["fix.patch", `${HOOK} --eol lf --drop-blank`, patch, patch],
  ["01-fix", HOOK, patch, patch],
  ["a.test.js.snap", HOOK, "a \nb", "a \nb"],
  ["__snapshots__/a.txt", HOOK, "a \nb", "a \nb"],
  ["a.md", HOOK, "# A  \none  \ntwo \nthree  \n  \nend  \n", "# A\none  \ntwo\nthree\n\nend\n"],
  ["a.md", "--trim --eol crlf", " one  \n two  ", "one  \r\ntwo"],
  ["a.ics", HOOK, "SUMMARY:Team \r\n lunch\r\nEND", "SUMMARY:Team \r\n lunch\r\nEND\r\n"],
  ["a.VCF", "--trim --eol crlf", "NOTE:a \n b\n \n", "NOTE:a \r\n b\r\n \r\n"],
  ["a.eml", "--trim --drop-blank", "To: a,\n\tb\n\nHi\n-- \n", "To: a,\n\tb\n\nHi\n-- \n"],
  ["m.properties", "--trim --final-newline", " ask=Name: \n \nb=\t", "ask=Name: \n\nb=\t\n"],
  ["s.sh", HOOK, "echo a\\ \necho b \n", "echo a\\ \necho b\n"],
  ["q.csv", "--trim --drop-blank", 'id,note \n1,"a  \n\n b" \n', 'id,note\n1,"a  \n\n b"\n'],
  ["COPYING", "--trim --drop-blank", "one\n\f \n\f two\f \n", "one\n\f\n\ftwo\f\n"],
  ["v.vim", HOOK, "map x :s/ \r$// \nset nu\r \n", "map x :s/ \r$//\nset nu\r \n"],
  ["v.vim", "--eol crlf", "a\rb\nc\n", "a\rb\r\nc\r\n"],
])("a rewrite of %s with %s keeps what has a meaning", async (name, args, content, text) => {
  expect(await rewriteFile(args, content, name)).toMatchObject({ status: 0, stderr: "", text });
  const { stdout } = await cleanFile(args, content, name);
  expect(stdout).not.toBe(text);
  expect(await rewriteFile(`${args} --force`, content, name)).toMatchObject({ text: stdout });

  const box = folder({ [name]: content });
  const { status, stderr } = await box.run(`clean ${args} --output out ${name}`);
  expect([status, String(box.read("out"))]).toEqual([0, stdout]);
  expect(stderr.split(`${name}: lost whitespace that has a meaning`)).toHaveLength(2);
  expect(await box.run(`clean ${args} --force --output out ${name}`)).toMatchObject({ stderr: "" });
});

test.each([
  ["a.ics", "--trim-end", "SUMMARY:Team \r\n lunch\r\n", true],
  ["a.patch", "--eol lf", patch, true],
  ["a.patch", "--drop-blank", patch, true],
  ["a.properties", "--trim", "a=b \n", true],
  ["a.properties", "--trim", " a=b\n", false],
  ["a.ics", "--eol lf --trim-end", "SUMMARY:Team\r\n lunch\r\n", false],
  ["a.md", "--trim-end", "one  \ntwo\n", false],
])("standard output warns only where spaces are data: %s %s (%#)", async (name, args, content, warns) => {
  const stderr = warns ? expect.stringContaining("lost whitespace") : "";
  expect(await cleanFile(args, content, name)).toMatchObject({ status: 0, stderr });
});

test("where most lines end in CR, that is a line end", async () => {
  expect(await rewriteFile("--trim --eol lf", "a \rb \rc\n")).toMatchObject({ text: "a\nb\nc\n" });
});

test("a hard break is known wherever the file is cut into blocks", async () => {
  const text = "one  \ntwo  \n\n".repeat(20_000);
  expect((await rewriteFile("--trim-end", text, "a.md")).text === "one  \ntwo\n\n".repeat(20_000)).toBe(true);
});
