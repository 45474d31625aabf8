import { encode } from "selvage";
import { expect, test } from "vitest";
import { cleanFile, folder, rewriteFile } from "../../../test/in-process";

const german = "id,city\r\n1,Köln und München, 2 + 2 Grüße\r\n";
const russian = "Съешь ещё этих мягких французских булок, да выпей чаю.\n";
const japanese = "これは日本語の文章です。\n";
const plain = "id,city\r\n1,Bern 2+2\r\n";

test.each([
  [german, "utf-16le", "utf-8"],
  [plain, "utf-16le", "utf-8"],
  [`${plain} `, "utf-16be", "utf-8"],
  [plain, "utf-32le", "utf-8"],
  [plain, "cp037", "utf-8"],
  [german, "1252", "utf-8"],
  [japanese, "shift_jis", "utf-8"],
  [japanese, "iso-2022-jp", "utf-8"],
  [`${"ascii\n".repeat(20_000)}${german}`, "850", "utf-8"],
  [german, "1252", "utf-16le"],
  [german, "utf-16le", "utf-16be"],
  [german, "utf-16le", "1252"],
  [`${japanese}a`, "utf-16le", "gb18030"],
  [russian, "1251", "koi8-r"],
  [russian, "1251", "855"],
  [russian, "866", "1251"],
  [german, "1252", "850"],
  [german, "1252", "cp037"],
  [german, "cp037", "1252"],
  [japanese, "shift_jis", "euc-jp"],
  [german, "utf-8", "1252"],
  [german, "utf-8", "utf-7"],
  [japanese, "utf-8", "iso-2022-jp"],
])("a second run leaves the result of the first (%#: %j)", async (text, from, to) => {
  const flags = from === "utf-8" ? [`--from ${from} --to ${to}`, `--to ${to}`] : [`--from ${from} --to ${to}`];
  for (const args of flags) {
    const box = folder({ file: encode(text, from) });
    expect(await box.run(`clean --write ${args} file`)).toMatchObject({ status: 0, stderr: "" });
    const { stderr } = await box.run(`clean --write --force ${args} file`);
    expect(box.read("file").equals(encode(text, to))).toBe(true);
    expect(stderr).not.toMatch(/--replace-invalid|--transliterate|(?<!without )--force/);
  }
});

test("a file that is named twice is edited once", async () => {
  const box = folder({ t: "aaab\n" });
  await box.run("clean --write --strip-prefix a t ./t .");
  expect(String(box.read("t"))).toBe("aab\n");
});

test("a --from that looks wrong is obeyed with a warning, unless that would be permanent", async () => {
  expect(await cleanFile("--from 1252", "é\n")).toMatchObject({
    status: 0,
    stdout: "Ã©\n",
    stderr: expect.stringContaining("looks like utf-8, not windows-1252"),
  });
  expect(await rewriteFile("--from 1252 --to same", "é\n")).toMatchObject({ status: 0, stderr: "" });
  expect(await rewriteFile("--from 1252 --to same --trim", "à\n")).toMatchObject({ status: 2, isUntouched: true });
  expect(await cleanFile("--from utf-16", encode("漢字", "utf-16le"))).toMatchObject({ status: 0, stdout: "漢字" });
});

test("--force reads a mixed file in one encoding, in every command", async () => {
  const mixed = Buffer.concat([Buffer.from("Köln\n"), encode("Köln\n", 1252)]);
  expect(await cleanFile("--from 1252 --force", mixed)).toMatchObject({ status: 0, stdout: "KÃ¶ln\nKöln\n" });
  expect(await rewriteFile("--from 1252 --force", mixed)).toMatchObject({ status: 0, text: "KÃ¶ln\nKöln\n" });
  const box = folder({ mixed });
  expect(await box.run("find --from 1252 --force Ã mixed")).toMatchObject({ status: 0, stdout: "KÃ¶ln\n" });
  expect(await box.run("inspect --from 1252 --force mixed")).toMatchObject({ status: 0 });
});

test("a second run with --replace-invalid does not replace the letters that the first one wrote", async () => {
  const args = "--from utf-8 --replace-invalid --to 1251 --transliterate";
  const first = await rewriteFile(args, russian);
  expect(first.after.equals(encode(russian, 1251))).toBe(true);
  expect(await rewriteFile(args, first.after)).toMatchObject({
    isUntouched: true,
    stderr: expect.stringContaining("in windows-1251 already"),
  });
});

test("under --force, the advice to confirm a guess does not hide a part in UTF-8", async () => {
  const mixed = Buffer.concat([Buffer.from(german), encode(german, 1252)]);
  expect(await rewriteFile("--force", mixed)).toMatchObject({
    isUntouched: true,
    stderr: expect.stringContaining("once without --force"),
  });
});

test("a small file that is refused prints no part of a line", async () => {
  const mixed = Buffer.concat([Buffer.from(german), encode(german, 1252)]);
  expect(await cleanFile("", mixed)).toMatchObject({ status: 2, stdout: "" });
});

test("text in a language that is never guessed is not taken for converted", async () => {
  const kazakh = "Бүгін ауа райы жақсы, сондықтан біз қаладағы үлкен саябаққа барамыз.\n";
  for (const [from, to] of [
    ["rk1048", "pt154"],
    ["pt154", "rk1048"],
  ]) {
    const { after } = await rewriteFile(`--from ${from} --to ${to}`, encode(kazakh, from));
    expect(after.equals(encode(kazakh, to))).toBe(true);
  }
});
