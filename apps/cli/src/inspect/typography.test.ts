import { expect, test } from "vitest";
import { folder } from "../../test/in-process";

test.each([
  ["ja.md", "第1章\u3000はじめに\n\u3000本文。\n", "", 0],
  ["fr.po", 'msgstr "Erreur\u00a0: «\u00a0x\u00a0»\u202f!"\n', "", 0],
  ["COPYING", "one\n\f\ntwo\n", "", 0],
  ["a.js", "f(); // 説明\u3000です\n", "", 0],
  ["a.js", "let\u3000x; // 説明\n", "", 1],
  ["a.py", "if a\u00a0:\n", "", 1],
  ["a.txt", "a\u00a0!= b\n", "", 1],
  ["a.txt", "a\u3000b\n", "", 1],
  ["a.txt", "a\fb\n", "", 1],
  ["a.js", "let\u00a0x;\n", "", 1],
  ["a.js", "let\u00a0x;\n", "--allow U+00A0", 0],
  ["a.txt", "a\u00ad\u2003\u200b\n", "--allow ad,U+2000-U+200A", 1],
  ["a.txt", "a\u00ad\u2003\u200b\n", "--allow ad,U+2000-U+200A --allow u+200b", 0],
  ["a.txt", "a\n", "--allow nbsp", 2],
])("inspect --check on %s with %j %s", async (name, text, args, status) => {
  expect(await folder({ [name]: text }).run(`inspect --check ${args} .`)).toMatchObject({ status });
});
