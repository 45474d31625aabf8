import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanFile } from "../../../test/in-process";
import { Blocks } from "../../input/lines";
import { CellEditor } from "./cell-editor";

test.each([
  ["--trim --delimiter tab", "id\tcity\tnote\n\t Bern\u00a0\t\n", "id\tcity\tnote\n\tBern\t\n"],
  ["--trim --drop-blank --delimiter ,", '1, x ," a,\n\n b "\n \n,,\n""\n', '1,x,"a,\n\n b"\n,,\n""\n'],
  ["--ascii --delimiter ,", '"say “hi”",a，b,so “x”\n', '"say ""hi""","a,b","so ""x"""\n'],
  ["--ascii --delimiter tab", "“a”\tsay “b”\n", '"""a"""\tsay "b"\n'],
  ["--collapse --delimiter ;", '"a\r\n  b"; c  d \r\n', '"a b";c d\r\n'],
  ["--eol crlf --delimiter ,", '"a\nb",c\nd,e', '"a\nb",c\r\nd,e'],
  ["--trim --delimiter ,", '5" nail ,"Big" Jim , "a, b" , "Big" Al\n', '5" nail,"Big" Jim,"a, b","""Big"" Al"\n'],
  ["--ascii --delimiter ,", '1, "é, b"\n', '1, "e, b"\n'],
  ["--collapse --delimiter tab", '"6 inch \ta\nb \t"c" d\n"open \te', '"6 inch\ta\nb\t"c" d\n"open\te'],
  ["--strip-prefix x --delimiter 🙂", "xa🙂xb\n", "a🙂b\n"],
  ["--to latin1 --transliterate --delimiter ,", "a，b,“c”\n", '"a,b","""c"""\n'],
])("clean %s on %j", async (args, input, stdout) => {
  expect(await cleanFile(args, input)).toMatchObject({ status: 0, stdout });
});

test.each(['a,b\n"c,d\ne,f\n', 'a,b\n"c,d\ne,"f"\n'])("a stray quote in %j is an error", async (input) => {
  expect(await cleanFile("--collapse --delimiter ,", input)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("line 2: a quoted cell is not closed"),
  });
});

/** RFC 4180, for text in which every row ends in LF. */
function parse(text, delimiter) {
  const rows = [[]];
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|((?!")[^${delimiter}\\n]*))([${delimiter}\\n])`, "gy");
  for (const [, quoted, plain, end] of text.matchAll(cell)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

test("each cell of the result is the step's result for that cell, in any chunking", () => {
  const value = fc.string({ unit: fc.constantFrom("a", " ", ",", "\t", '"', "\n", "Q", "D", "N"), maxLength: 5 });
  const table = fc.array(fc.array(value, { minLength: 1, maxLength: 3 }), { maxLength: 4 });
  fc.assert(
    fc.property(table, fc.constantFrom(",", "\t"), fc.integer({ min: 1, max: 9 }), (rows, delimiter, size) => {
      const step = (text) => text.trim().replaceAll("Q", '"').replaceAll("D", delimiter).replaceAll("N", "\n");
      const spell = (text) => (/[",\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const text = rows.map((row) => `${row.map(spell).join(delimiter)}\n`).join("");
      const editor = new CellEditor(delimiter, { edit: step, dropBlank: false, eol: undefined });
      const blocks = new Blocks();
      let result = "";
      for (let at = 0; at < text.length; at += size) {
        const block = blocks.write(text.slice(at, at + size));
        if (block) result += editor.write(block);
      }
      expect(parse(result + editor.write(undefined, true), delimiter)).toEqual(rows.map((row) => row.map(step)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
