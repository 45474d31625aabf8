import { expect, test } from "vitest";
import { relabel } from "./relabel";

test.each([
  ["a.xml", '<?xml version="1.0" encoding="ISO-8859-1"?><a/>', '<?xml version="1.0" encoding="UTF-8"?><a/>'],
  ["a.html", "<meta charset=sjis><meta charset=gbk>", "<meta charset=utf-8><meta charset=utf-8>"],
  ["a.css", '@charset "KOI8-R";', '@charset "UTF-8";'],
  ["a.py", "#!/bin/python\r\n# -*- coding: latin-1 -*-", "#!/bin/python\r\n# -*- coding: utf-8 -*-"],
  ["a.po", '#\n"Content-Type: text/plain; charset=gbk\\n"', '#\n"Content-Type: text/plain; charset=utf-8\\n"'],
  ["a.html", "Hello <meta charset=sjis>", "Hello <meta charset=utf-8>"],
  [
    "a.txt",
    "<?xml version='1.0' encoding='koi8-r'?><html><meta charset='koi8-r'/><body><meta charset='gbk'/>",
    "<?xml version='1.0' encoding='utf-8'?><html><meta charset='utf-8'/><body><meta charset='gbk'/>",
  ],
])("corrects %s: %s", (name, text, expected) => expect(relabel(text, name).text).toBe(expected));

test.each([
  ["a.md", "<b>Write</b> <meta charset=sjis> first."],
  ["a.py", "\n\n# coding: latin-1"],
  ["a.rb", "# encoding: binary"],
  ["a.pot", '"Content-Type: text/plain; charset=CHARSET\\n"'],
  ["a.md", "Write <meta charset=sjis> first."],
  ["a.xml", '<?xml version="1.0"?><settings><meta charset="sjis"/></settings>'],
  ["a.html", '<!-- <meta charset=sjis> --><meta charset="UTF-8">'],
])("leaves %s: %s", (name, text) => expect(relabel(text, name)).toEqual({ text, corrections: [] }));
