import { readFileSync } from "node:fs";
import { prose } from "@selvage/corpus";
import { encode } from "selvage";
import { expect, test } from "vitest";
import { cleanFile } from "../../test/in-process";
import { filter, latin1, sandbox, utf16le } from "../../test/run";

test.each([
  ["", "\ufeff a\r\n\0b\u200b\r\u2028\n c", " a\r\n\0b\u200b\r\u2028\n c"],
  ["", "", ""],
  ["--trim", " a \r\n\u00a0b\x85\r\t\n c ", "a\r\nb\r\nc"],
  ["--trim-start", " a \n", "a \n"],
  ["--trim-end", " a \n", " a\n"],
  ["--collapse", " a \t b \r\n", "a b\r\n"],
  ["--remove-whitespace", " a \u3000b\r\nc d\n", "ab\r\ncd\n"],
  ["--remove-zero-width --trim", "\u200b a\u200d\ufeff\n", "a\u200d\n"],
  ["--drop-blank", "a\n\n \t\r\nb\n ", "a\nb\n"],
  ["--fix-mojibake --ascii", "cafÃ© Łódź\n", "cafe Lodz\n"],
  ["--strip-prefix a --strip-prefix ab", "abab\nAb\n", "ab\nAb\n"],
  ["--strip-suffix .gz --strip-suffix .tar.gz", "a.tar.gz\r\n", "a\r\n"],
  ["--strip-prefix - --strip-suffix=--trim", "-a--trim\n", "a\n"],
  ["--drop-blank --strip-prefix # --trim", " #\n # a\n", " a\n"],
  ["--strip-prefix STRASSE --ignore-case", "Straße 1\n", " 1\n"],
  ["--strip-prefix resume --ignore-accents", "re\u0301sumé!\nRésumé!\n", "!\nRésumé!\n"],
  ["--strip-suffix resume --ignore-accents --ignore-case", "My RÉSUMÉ\n", "My \n"],
  ["--strip-prefix é --locale fr", "e\u0301a\nea\nÉa\n", "a\nea\nÉa\n"],
  ["--strip-prefix c --locale cs", "chata\ncena\n", "chata\nena\n"],
  ["--strip-prefix i --ignore-case --locale tr_TR.UTF-8", "İz\nIz\n", "z\nIz\n"],
  ["--eol lf", "a\r\nb\rc", "a\nb\nc"],
  ["--eol CRLF", "a\r\nb\rc\n", "a\r\nb\r\nc\r\n"],
  ["--bom", "\ufeffa", "\ufeffa"],
  ["--bom --drop-blank", "\n", "\ufeff"],
  ["--final-newline", "x\r\ny", "x\r\ny\r\n"],
  ["--final-newline", "a\r\nb\nc\nd", "a\r\nb\nc\nd\n"],
  ["--final-newline", "x\ry", "x\ry\r"],
  ["--final-newline", "", ""],
  ["--final-newline --eol crlf", "x", "x\r\n"],
  ["--final-newline --trim", "x\n ", "x\n"],
  ["--normalize nfc --remove-invisible", "e\u200b\u0301\u200e\u00a0x 👩\u200d🔬\n", "é x 👩\u200d🔬\n"],
  ["--normalize NFKD", "éﬁ\n", "e\u0301fi\n"],
  ["--transliterate", "Łódź\n", "Łódź\n"],
])("clean %s on %j", async (args, input, stdout) => {
  expect(await cleanFile(args, input)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("the sample export comes out clean", () => {
  const input = readFileSync(new URL("../../../../examples/links.txt", import.meta.url));
  expect(filter("clean --trim --strip-prefix http:// --ignore-case", input).stdout).toBe(
    "example.com/welcome\r\nexample.org/café\r\nexample.net/straße\r\nexample.com/привет\r\nexample.org/already-clean\r\n",
  );
});

test("a long text in many scripts equals what a regular expression makes of it", () => {
  const text = ["eng", "rus", "hin", "cmn_hans", "fuf_adlm"]
    .map((code) => prose(code, 150_000).toWellFormed())
    .join("");
  const untidy = text.replaceAll("\n", " \t\r\n\u3000");
  const expected = untidy.replace(/^[ \t\u3000]+|[ \t\u3000]+$/gm, "");
  const box = sandbox({ narrow: untidy, wide: utf16le(untidy) });
  for (const file of box.list()) expect(box.run(`clean --trim ${file}`).stdout === expected).toBe(true);
});

const ascii = "plain\n".repeat(40_000);

test.each([
  ["--to utf-16le", "é\n", utf16le("é\n")],
  ["--to utf-16le --bom", ascii, utf16le(`\ufeff${ascii}`)],
  ["--to 1252", "€\n", latin1("\x80\n")],
  ["--to iso-2022-jp", "日本", encode("日本", "iso-2022-jp")],
  ["--to same --trim", utf16le("\ufeff é\r\n"), utf16le("\ufeffé\r\n")],
  ["--to same --trim", utf16le(" some text\r\n"), utf16le("some text\r\n")],
  ["--to same --bom", utf16le("some text\r\n"), utf16le("\ufeffsome text\r\n")],
  ["--to same", "\ufeff", Buffer.from("\ufeff")],
  ["--to same --trim", latin1(`${ascii} un café noir\n`), latin1(`${ascii}un café noir\n`)],
  ["--to utf-8-sig", "é", Buffer.from("\ufeffé")],
  ["--to 1252 --transliterate", "Łódź e\u0301 € ЖУК Жук\n", latin1("Lódz é \x80 ZHUK Zhuk\n")],
  ["--to shift_jis --best-fit", "1〜2 ハ\u309aン", Buffer.from("318160322083708393", "hex")],
  ["--to shift_jis --best-fit --transliterate", "1〜2 é", latin1("1\x81\x602 e")],
  ["--to 1252 --best-fit", `${ascii}u\u0308`, latin1(`${ascii}ü`)],
  ["--to same --best-fit", latin1(`${"a".repeat(99_999)} un café noir`), latin1(`${"a".repeat(99_999)} un café noir`)],
  ["--to 1258", "Việt\n", latin1("Vi\xea\xf2t\n")],
  ["--to 1258 --transliterate", "Việt Ł\n", latin1("Vi\xea\xf2t L\n")],
  ["--to 1252 --transliterate", "1⅓ 10³ 10⁻³\n", latin1("1 1/3 10³ 10^-3\n")],
  ["--from 1252 --to same --normalize nfd --transliterate", latin1("é\n"), latin1("é\n")],
])("clean %s writes the right bytes (%#)", async (args, input, bytes) => {
  expect((await cleanFile(args, input)).bytes.equals(bytes)).toBe(true);
});

test("a character that the output lacks is named, with its line in the input", () => {
  expect(filter("clean --drop-blank --to 1252", `${ascii}\n\nŁódź\n`)).toMatchObject({
    status: 2,
    stderr:
      'selvage: (standard input): line 40003: windows-1252 has no "Ł" (U+0141); pass --transliterate, or --to utf-8\n',
  });
});

test("--best-fit is advised where it helps, and drops no accent", async () => {
  expect((await cleanFile("--to 932", "1〜2")).stderr).toContain("pass --best-fit");
  expect(await cleanFile("--to 932 --best-fit", "é\n")).toMatchObject({ status: 2, stdout: "" });
});

test("several inputs make one stream, with one BOM, one encoding and no lines run together", () => {
  const box = sandbox({ a: utf16le("\ufeffa\r\nb"), empty: "", c: "\ufeffc\n" });
  expect(box.run("clean --to same a empty c -", { input: "d" }).bytes).toEqual(utf16le("\ufeffa\r\nb\r\nc\nd"));
});

test("a bad file does not stop the others", () => {
  const box = sandbox({ a: "a\n", image: latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), b: "b\n" });
  const { status, stdout, stderr } = box.run("clean a missing image b");
  expect([status, stdout]).toEqual([2, "a\nb\n"]);
  expect(stderr).toMatch(/^selvage: missing: no such file.*\nselvage: image: is binary.*\n$/);
});

test("--check lists what would change, by bytes, and writes nothing", () => {
  const box = sandbox({ tidy: "é\n", untidy: "a \n", marked: "\ufeffa\n", shorter: "a\n ", empty: "" });
  expect(box.run("clean --check --trim tidy untidy marked shorter empty")).toMatchObject({
    status: 1,
    stdout: "untidy\nmarked\nshorter\n",
  });
  expect(box.run("clean --check --to same tidy marked")).toMatchObject({ status: 0, stdout: "" });
  expect(box.run("clean --check --trim untidy missing").status).toBe(2);
  expect(box.run("clean --check --trim", { input: " a" }).stdout).toBe("(standard input)\n");
  expect(String(box.read("untidy"))).toBe("a \n");
});

test("a locale that the runtime lacks is said to be so", () => {
  expect(filter("clean --locale qaa --strip-prefix a", "ab")).toMatchObject({
    stdout: "b",
    stderr: "selvage: this runtime has no rules for --locale qaa, so neutral ones apply\n",
  });
});
