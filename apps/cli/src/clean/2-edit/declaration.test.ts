import { decode, encode } from "selvage";
import { expect, test } from "vitest";
import { cleanFile, rewriteFile } from "../../../test/in-process";
import { Declaration } from "./declaration";

const xml = (label) => `<?xml version="1.0" encoding="${label}"?>\n<a>café<meta charset="x"/></a>\n`;
const page = (head) => `<!DOCTYPE html>\n<html><head>${head}</head><body>é<meta charset="x">`;
const equiv = (label) => `<META content='text/html; charset=${label}' HTTP-EQUIV=Content-Type>`;
const decoys = '<!-- <meta charset="x"> --><script>"<meta charset=x>"</script><meta name="a" content="a charset=x">';
const styles = `<style>${"a{}\n".repeat(30_000)}</style>`;

test.each([
  ["latin1", "utf-8", xml("ISO-8859-1"), xml("UTF-8")],
  ["utf-16le", "utf-8", xml("utf-16"), xml("utf-8")],
  ["utf-8", "utf-16be --bom", xml("UTF-8"), xml("UTF-16")],
  [
    "utf-8",
    "1252",
    "<?xml version='1.0' standalone='yes'?>é",
    "<?xml version='1.0' encoding='windows-1252' standalone='yes'?>é",
  ],
  ["1252", "utf-8", "<?xml version='1.0'?>é", "<?xml version='1.0'?>é"],
  ["1252", "same", xml("latin1"), xml("latin1")],
  ["1252", "utf-8", page(`${decoys}<meta charset=latin1>`), page(`${decoys}<meta charset=utf-8>`)],
  ["utf-8", "1252", page(equiv("UTF-8")), page(equiv("WINDOWS-1252"))],
  ["1252", "utf-8", page(`${styles}<meta charset="latin1"/>`), page(`${styles}<meta charset="utf-8"/>`)],
  [
    "1252",
    "utf-8",
    `<?xml version="1.0" encoding="latin1"?>${page(equiv("latin1"))}`,
    `<?xml version="1.0" encoding="utf-8"?>${page(equiv("utf-8"))}`,
  ],
  ["1252", "utf-8", 'print("<meta charset=latin1>é")', 'print("<meta charset=latin1>é")'],
])("from %s to %s (%#)", async (from, to, before, after) => {
  const { bytes } = await cleanFile(`--from ${from} --to ${to}`, encode(before, from));
  expect(decode(bytes, to === "same" ? from : to.split(" ")[0])).toBe(after);
});

test("a declared encoding needs no confirming, and follows the text to UTF-8", async () => {
  const content = encode(xml("ISO-8859-15").replace("café", "5 €"), "iso-8859-15");
  expect(await rewriteFile("", content)).toMatchObject({ status: 0, text: xml("UTF-8").replace("café", "5 €") });
});

test("a declaration stays where the encoding does, unless --to names one", async () => {
  const ascii = xml("ISO-8859-1").replace("é", "e");
  expect((await cleanFile("--trim-end", ascii)).stdout).toBe(ascii);
  expect((await cleanFile("--to utf-8", ascii)).stdout).toBe(ascii.replace("ISO-8859-1", "UTF-8"));
});

test.each([xml("utf-16"), xml("utf-16").replace("é", "e"), xml("latin1"), page("<meta charset=latin1>")])(
  "a false declaration in UTF-8 is corrected, except with --to same (%#)",
  async (text) => {
    const right = text.replace(/utf-16|latin1/, "utf-8");
    expect([(await cleanFile("", text)).stdout, (await rewriteFile("", text)).text]).toEqual([right, right]);
    expect((await rewriteFile("--to same", text)).text).toBe(text);
  },
);

test.each([
  ["iso-2022-jp", "日本語の文章です", "utf-8"],
  ["iso-8859-1", "é", "utf-8"],
  ["iso-8859-1", "e", "iso-8859-1"],
])("in a long file, %s is judged by all of the text (%#)", async (label, word, after) => {
  const text = xml(label).replace("café", `${"a\n".repeat(50_000)}${word}`);
  expect((await cleanFile("", encode(text, label))).stdout === text.replace(label, after)).toBe(true);
});

test("a page is known by its name too", async () => {
  const { stdout } = await cleanFile("--from 1252", encode("{% load x %}<meta charset=latin1>é", 1252), "a.html");
  expect(stdout).toBe("{% load x %}<meta charset=utf-8>é");
});

test("it makes no difference where the text is cut", () => {
  const document = (label) => `<?xml version="1.0" encoding="${label}"?>${page(decoys + equiv(label))}`;
  const text = document("latin1");
  for (let cut = 0; cut <= text.length; cut++) {
    const update = new Declaration({ source: { file: "file" } }, { encodingBy: "--to" }, () => ({ encoding: "utf-8" }));
    const pieces = [update.write(text.slice(0, cut)), update.write(text.slice(cut)), update.write("", true)];
    expect(pieces.join("")).toBe(document("utf-8"));
  }
});

test.each([
  ["a.py", "#!/usr/bin/python\r\n# -*- coding: LABEL -*-\r\nx = 'é'\r\n"],
  ["a.py", `# coding=LABEL\n${"pass\n".repeat(30_000)}# é\n`],
  ["a.rb", "# encoding: LABEL\nx = 'é'\n"],
  ["a.css", '@charset "LABEL";\na { content: "é" }\n'],
  ["a.po", '# é\nmsgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=LABEL\\n"\n'],
  ["a.py", "\n\n# coding: latin-1\nx = 'é'\n"],
  ["a.rb", "# encoding: ascii-8bit\nx = 'é'\n"],
  ["a.txt", "# coding: latin-1\né\n"],
])("the declaration of a source file follows too (%#: %s)", async (name, content) => {
  const { text } = await rewriteFile("--from latin1", encode(content.replace("LABEL", "latin-1"), "latin1"), name);
  expect(text).toBe(content.replace("LABEL", "utf-8"));
});

test("the declaration of a source file stays where its encoding does", async () => {
  const content = "# coding: latin-1\nx = 1\n";
  expect((await rewriteFile("--trim-end", `${content} `, "a.py")).text).toBe(content);
});

test("a declared ISO-8859-1 needs no confirming either", async () => {
  expect(await rewriteFile("", encode(xml("ISO-8859-1"), "latin1"))).toMatchObject({ status: 0, text: xml("UTF-8") });
});
