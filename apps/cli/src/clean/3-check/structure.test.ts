import { expect, test } from "vitest";
import { cleanFile, rewriteFile } from "../../../test/in-process";

const tsv = "id\tcity\tnote\n\tBern\t\n";
const TAB = "--delimiter tab";
const COMMA = "--delimiter ,";
const SAYS_COMMA = '--delimiter ","';
const JSON_ADVICE = "of JSON; leave out that step, or pass --force";

test.each([
  ["a.tsv", "--trim", tsv, TAB],
  ["a.tsv", "--trim", "\tBern\t\n", TAB],
  ["a.txt", "--trim-end", tsv, TAB],
  ["a.txt", "--collapse", "Title\n\nid\tcity\n1\tBern\n", TAB],
  ["a.txt", "--trim-start", "\tx\ty\na\t1\t2\nb\t3\t4\n", TAB],
  ["a.txt", "--trim", "id\tcity\tnote\n1\tBern\n2\tChur\t\n3\tGenf\n", TAB],
  ["a.csv", "--remove-whitespace", "a\tb\n1\t2\n", TAB],
  ["a.tsv", "--drop-blank", "a\tb\n\t\n", TAB],
  ["a.tsv", `--trim ${COMMA}`, tsv, TAB],
  ["late.tsv", "--trim", `${"a\tb\n".repeat(30_000)}a\t\n`, "line 30001"],
  ["a.csv", "--ascii", 'a,"say “hi”"\n', SAYS_COMMA],
  ["a.csv", "--ascii", "a,say “hi”\n", SAYS_COMMA],
  ["export", "--normalize nfkc", "a,b\nx，y,z\n", SAYS_COMMA],
  ["a.csv", "--normalize nfc", "a;b\n1,5\u037e;2,5\n", '--delimiter ";"'],
  ["a.csv", "--strip-suffix ,", "a,b\n1,\n", SAYS_COMMA],
  ["a.csv", "--trim", 'a,b\n "x,y"\n', SAYS_COMMA],
  ["s.csv", `--trim ${COMMA}`, 'id;name;sum\n1; Anna ;"12,5"\n2;"Lee, Tom";7, 5\n', 'pass --delimiter ";"'],
  ["c.sh", "--remove-invisible", "red='\x1b[31m'\n", "line 1 would lose an invisible character from a string"],
  ["run", "--remove-invisible", "#!/bin/sh\ncat <<E\n\x1b[31m\nE\n", "line 3 would lose"],
  ["a.ts", "--remove-invisible", "split(`\u00a0`);\n", "would lose"],
  ["a.csv", "--fix-mojibake --to latin1 --transliterate", 'a,"“x”"\n', SAYS_COMMA],
  ["a.json", "--ascii", '{"a":"say “hi”"}\n', JSON_ADVICE],
  ["data", "--normalize nfkc", '[\n  "C:＼new"\n]\n', JSON_ADVICE],
  ["a.jsonl", "--ascii", '{"é":1,"e":2}\n', JSON_ADVICE],
  ["a.json", "--strip-suffix ,", "[\n1,\n2]\n", JSON_ADVICE],
  ["a.json", `--ascii ${COMMA}`, '["“a”"]\n', JSON_ADVICE],
  ["a.psv", "--ascii", "a|b\n1｜2|3\n", '--delimiter "|"'],
  ["a.dat", "--remove-invisible", "name\x1fcity\nJoanna\x1fLausanne\n", "--delimiter $'\\x1f'"],
  ["a.js", "--ascii", "x = 'it’s';\n", "line 1 would get a quote that ends a string"],
  ["a.py", "--ascii", "# don't\nx = f'it’s'\n", "line 2 would get a quote that ends a string"],
  ["a.yml", "--to ascii --transliterate", 'a: "say “hi”"\n', "ends a string"],
  ["a.xml", "--ascii", '<a b="“x”"/>\n', "ends an attribute"],
  ["a.html", "--ascii", "<p>a ← b</p>\n", "a < that is read as markup"],
  ["a.svg", "--normalize nfkc", "<a>b ＆ c</a>\n", "a & that is read as markup"],
])("--write refuses to break %s with %s (%#)", async (name, args, content, advice) => {
  expect(await rewriteFile(args, content, name)).toMatchObject({
    status: 2,
    isUntouched: true,
    stderr: expect.stringContaining(advice),
  });
  expect(await rewriteFile(`${args} --force`, content, name)).toMatchObject({ status: 0, isUntouched: false });
});

test.each([
  ["a.tsv", "--trim", " a\tb \n", "a\tb\n"],
  ["a.tsv", `--trim ${TAB}`, "a \t\n", "a\t\n"],
  ["a.tsv", "--drop-blank --eol crlf", "a\t\n\n", "a\t\r\n"],
  ["a.tsv", "--ascii", "a\tsay “hi”\n", 'a\tsay "hi"\n'],
  ["a.csv", "--ascii --trim-end", '"x，y",é \n', '"x,y",e\n'],
  ["a.csv", "--trim --delimiter |", "a, b |c\nd, e|f\n", "a, b|c\nd, e|f\n"],
  ["a.json", "--ascii --trim --drop-blank", '{\n\t"a": "é\\n"\t\n\n}\n', '{\n"a": "e\\n"\n}\n'],
  ["script", "--trim", "\tone();\n\ttwo();\t\n\tthree();\n", "one();\ntwo();\nthree();\n"],
  [
    "script",
    "--trim-end",
    "if (a) {\n\tint\tx;\n\t\n\ty();\n\tz();\n}\n",
    "if (a) {\n\tint\tx;\n\n\ty();\n\tz();\n}\n",
  ],
  ["a.go", "--trim-end", "a\t= 1\nb\t= 2\t\nc\t= 3\n", "a\t= 1\nb\t= 2\nc\t= 3\n"],
  ["Makefile.in", "--trim-end", "CC\t= gcc\nCFLAGS\t= -O2\nLIBS\t=\t\n", "CC\t= gcc\nCFLAGS\t= -O2\nLIBS\t=\n"],
  ["a.S", "--trim-end", "a:\tmov\tx\nb:\tadd\ty\nc:\tret\t\n", "a:\tmov\tx\nb:\tadd\ty\nc:\tret\n"],
  ["a.js", "--remove-invisible", "f(\u200b'a'); // it's\u00a0so\n", "f('a'); // it's so\n"],
  ["notes", "--trim-end", "one\t\ntwo\t\n", "one\ntwo\n"],
  ["story", "--ascii", "“Yes,” he said.\nWell, no.\n", '"Yes," he said.\nWell, no.\n'],
  ["log", "--ascii", "[2024-01-01] “a”\n", '[2024-01-01] "a"\n'],
  ["a.js", "--ascii", `f("it’s", '“a”'); // it’s “b”\n`, `f("it's", '"a"'); // it's "b"\n`],
  ["a.js", "--ascii", "// don't, it’s Anna's\n", "// don't, it's Anna's\n"],
  ["a.js", "--trim-end", "x = 'it’s'; \n", "x = 'it’s';\n"],
  ["a.html", "--ascii", '<p id="a">“x”</p><p id="b">\n', '<p id="a">"x"</p><p id="b">\n'],
])("--write goes ahead on %s with %s (%#)", async (name, args, content, text) => {
  expect(await rewriteFile(args, content, name)).toMatchObject({ status: 0, stderr: "", text });
});

test("--diff refuses such a change too, and plain output makes it", async () => {
  expect(await cleanFile("--trim --diff", tsv)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(TAB),
  });
  expect(await cleanFile("--trim", tsv)).toMatchObject({ status: 0, stderr: "" });
});

test("a very long string is checked too", async () => {
  const { stderr } = await rewriteFile("--normalize nfkc", `x = "${"a".repeat(20_000_000)}＂";\n`, "a.js");
  expect(stderr).toContain("ends a string");
});
