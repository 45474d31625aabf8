import { expect, test } from "vitest";
import { declaredEncoding, encode, findDeclarations } from "../../index";

const longHead = `<!doctype html><head>${'<link rel="x" href="y">'.repeat(100)}`;

test.each([
  ['<?xml version="1.0" encoding="ISO-8859-15"?><a/>', "iso-8859-15"],
  ["\n<?xml version='1.0' encoding = 'Shift_JIS' ?>", "shift_jis"],
  ['<?xml version="1.0" encoding="latin1"?><meta charset="koi8-r"/>', "iso-8859-1"],
  ['<?xml version="1.0"?><html><meta charset="koi8-r"/>', "koi8-r"],
  ["<META CHARSET=windows-1251>", "windows-1251"],
  ["<meta charset=utf-8/>", "utf-8"],
  ['<meta http-equiv="Content-Type" content="text/html; charset=euc-kr">', "euc-kr"],
  ["<meta content='text/html;charset=gb2312' http-equiv=content-type>", "gbk"],
  ["<meta http-equiv=Content-Type content=text/html; charset=big5>", "big5"],
  ['<!-- <meta charset="big5"> --><meta charset="cp1250">', "windows-1250"],
  ['<script>"<meta charset=big5>"</script><meta charset="cp1250">', "windows-1250"],
  ['<meta charset="nonsense"><meta charset="cp1250">', "windows-1250"],
  [`${longHead}<meta charset="cp1250">`, "windows-1250"],
  [`${"notes ".repeat(200)}<meta charset="cp1250">`, null],
  ['<a title="<meta charset=big5>">', null],
  ['<meta name="description" content="about charset=big5">', null],
  ['<metadata charset="big5">', null],
  ['text <?xml version="1.0" encoding="big5"?>', null],
  ['<?xml-stylesheet encoding="big5"?>', null],
  ["<meta charset=iso-8859-1", null],
  ["", null],
])("case %# declares its encoding, in units of any width", (text, expected) => {
  expect(declaredEncoding(encode(text, "utf-8"))).toBe(expected);
  for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le"]) {
    expect(declaredEncoding(encode(text, encoding, { bom: true }))).toBe(expected);
  }
  expect(declaredEncoding(encode(text, "utf-16be"))).toBe(expected);
});

test("a string is refused", () => {
  expect(() => declaredEncoding("<meta charset=big5>")).toThrow(TypeError);
});

test.each([
  ['<meta http-equiv="Content-Type content="text/html; charset=big5">', null],
  ['<meta http-equiv=content-type content="text/html; charset=\'big5">', null],
  ['<meta title=x" charset=big5>', "big5"],
  ["<meta/charset=big5>", "big5"],
  ["<!--><meta charset=big5>", "big5"],
  ["<!doctype <meta charset=big5>><meta charset=gbk>", "gbk"],
  ['</a title="><meta charset=big5>"><meta charset=gbk>', "gbk"],
  ["<?xml version='1.0'?><a><![CDATA[<p><meta charset=big5>]]></a>", null],
  ["<?xml version='1.0'?><html><script/><meta charset=gbk>", "gbk"],
  [`<html><style>${"a{}".repeat(50_000)}</style><meta charset=gbk>`, "gbk"],
])("odd markup %# is read as the standards say", (text, expected) => {
  expect(declaredEncoding(encode(text, "utf-8"))).toBe(expected);
});

test.each(["<", "<a ", "<a b='", "<a b=", "<!--", "<script>", "<meta ", "<?", " ", "<a/", "<meta content='charset '>"])(
  "a megabyte of %j is searched to its end",
  (piece) => {
    expect(findDeclarations(`<${piece.repeat(1e6 / piece.length)}`)).toEqual([]);
  },
);

test("findDeclarations gives the bounds of each label", () => {
  const text = `<?xml version="1.0" encoding='a'?><meta charset=" b "><meta content="x; charset='c'" http-equiv=content-type>`;
  expect(findDeclarations(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`)).toEqual([
    "xml a",
    "meta b",
    "meta c",
  ]);
  expect(findDeclarations('<?xml version="1.0"?>')).toEqual([{ kind: "xml", start: 19, end: 19 }]);
});
