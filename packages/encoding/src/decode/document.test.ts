import { prose } from "@selvage/corpus";
import { expect, test } from "vitest";
import { joined, thrown } from "../../test/bytes";
import { decode, decodeDocument, encode } from "../index";
import * as lite from "../lite";

const meta = (label) => `<meta charset="${label}">`;
const xml = (label) => `<?xml version="1.0" encoding="${label}"?>`;

test.each([
  ["厨房", "gbk", "text/plain; charset=GBK", "header"],
  ["Köln", "utf-8", 'text/html;CHARSET="utf-8"; qs=1', "header"],
  ["plain", "windows-1252", "text/plain; charset=us-ascii", "header"],
  [`${meta("koi8-r")}Река`, "windows-1251", "text/html; charset=windows-1251", "header"],
  ["漢字", "utf-16le", "text/plain; charset=utf-16", "header"],
  ["Café", "utf-7", "text/plain; charset=unicode-1-1-utf-7", "header"],
  [`${meta("shift_jis")}日本`, "shift_jis", null, "declaration"],
  [`${meta("iso-8859-1")}It’s 5 €`, "windows-1252", "text/html", "declaration"],
  [`${meta("x-user-defined")}é`, "windows-1252", "text/html", "declaration"],
  [`${xml("utf-16")}<a>Köln</a>`, "utf-8", "application/xml", "declaration"],
  [`${xml("koi8-r")}<a>Река</a>`, "koi8-r", "application/rss+xml", "declaration"],
  [`${xml("koi8-r")}${meta("windows-1251")}Река`, "windows-1251", "text/html", "declaration"],
  [`${meta("koi8-r")}Река`, "koi8-r", "not a type", "declaration"],
  [`${meta("windows-1252")}Grüße`, "windows-1252", "text/html; charset=utf-8", "declaration"],
  ["Привет", "windows-1251", "text/plain; charset='windows-1251'", "header"],
  ['@charset "windows-1251";/*Река*/', "windows-1251", "text/css", "declaration"],
  [`${meta("koi8-r")}Река`, "koi8-r", "*/*", "declaration"],
  [`${xml("koi8-r")}Река`, "koi8-r", "application/xml-dtd", "declaration"],
  [`${xml("koi8-r")}Река`, "koi8-r", "text/xml-external-parsed-entity", "declaration"],
  ['@charset "koi8-r"; für', "cp850", "text/plain", "fallback"],
  ["Grüße", "utf-8", "text/html; charset=iso-8859-1", "content"],
  ["<p>Grüße aus Köln</p>\n", "utf-8", "text/html; charset=utf-16", "content"],
  ["<p>Grüße aus Köln</p>", "utf-16be", "text/html; charset=utf-16", "content"],
  [`${xml("utf-8")}<a>b</a>`, "utf-16le", "text/xml; charset=utf-8", "content"],
  ['{"ok":true,"id":123}', "utf-8", "application/json; charset=utf-16", "content"],
  ["<p>héllo</p>", "utf-8", "text/plain; charset=cp037", "content"],
  ["あいうえお", "utf-16le", "text/plain; charset=utf-16", "header"],
  ["+ADw-b+AD4-", "utf-8", "text/html; charset=utf-7", "content"],
  [`${meta("cp037")}text`, "utf-8", "text/html", "content"],
  ["Grüße", "cp850", "text/plain; charset=unknown-8bit", "fallback"],
  [`Write ${meta("koi8-r")}für`, "cp850", "text/plain", "fallback"],
  [`<a>${meta("koi8-r")}für</a>`, "cp850", "text/xml", "fallback"],
])("%j in %s, sent as %s, is known by its %s", (text, encoding, contentType, source) => {
  for (const onInvalid of ["throw", "replace", "fallback"]) {
    const options = { contentType, fallback: 850, onInvalid };
    expect(decodeDocument(encode(text, encoding), options)).toEqual({ text, encoding, source });
  }
});

test("a BOM comes first", () => {
  const document = decodeDocument(joined("\ufeffKöln"), { contentType: "text/xml; charset=koi8-r" });
  expect(document).toEqual({ text: "Köln", encoding: "utf-8", source: "bom" });
});

test("bytes that nothing reads are an error", () => {
  const contentType = "text/plain; charset=utf-8";
  expect(thrown(() => decodeDocument(encode("Grüße", 1252), { contentType })).code).toBe("ERR_UNDECODABLE");
});

test.each([
  ["Grüße aus Köln", "utf-8"],
  ["お問い合わせありがとうございます", "shift_jis"],
])("with a few bad bytes, replace keeps the label of %s", (text, encoding) => {
  const body = joined(meta("windows-1252"), encode(text, encoding), [0xff]);
  const options = { contentType: `text/html; charset=${encoding}`, fallback: 1252, onInvalid: "replace" };
  expect(decodeDocument(body, options)).toEqual({
    text: `${meta("windows-1252")}${text}\ufffd`,
    encoding,
    source: "header",
  });
});

test("UTF-8 with a stray byte is not read in a declared single-byte page", () => {
  const body = joined(meta("latin1"), "Grüße aus Köln, Jos", [0xe9]);
  const contentType = "text/html; charset=utf-8";
  expect(thrown(() => decodeDocument(body, { contentType })).offset).toBe(body.length - 1);
  expect(decodeDocument(body, { contentType, fallback: 1252, onInvalid: "fallback" }).text).toContain("Köln, José");
});

test("UTF-8 that was cut short is not read in a single-byte page", () => {
  const options = { contentType: "text/plain; charset=latin1", onInvalid: "replace" };
  expect(decodeDocument(joined("Привет").subarray(0, -1), options).text).toBe("Приве\ufffd");
});

test("lite says that it lacks an encoding, unless it can do without", () => {
  const options = { contentType: "text/html; charset=gbk", fallback: 1252 };
  expect(() => lite.decodeDocument(encode("厨房", "gbk"), options)).toThrow("needs the CJK tables");
  expect(lite.decodeDocument(joined("plain"), options).text).toBe("plain");
});

test("a wrong option is refused even when a label makes it needless", () => {
  const contentType = "text/plain; charset=utf-8";
  expect(() => decodeDocument(joined("a"), { contentType, fallback: "nope" })).toThrow('fallback is "nope"');
  expect(() => decodeDocument(joined("a"), { contentType: 1 })).toThrow("contentType has the wrong type");
  expect(() => decodeDocument(joined("a"), contentType)).toThrow("{ contentType:");
});

test.each(["shift_jis", "euc-jp", "gbk", "utf-8"])(
  "a page in %s that lacks its last byte keeps its label",
  (encoding) => {
    const body = encode("日本語のページです。".repeat(50), encoding).subarray(0, -1);
    const read = (onInvalid) =>
      decodeDocument(body, { contentType: `text/html; charset=${encoding}`, fallback: 1252, onInvalid });
    expect(thrown(() => read("throw"))).toMatchObject({ reason: "truncated", encoding });
    expect(read("replace").text.slice(-3)).toBe("です\ufffd");
    if (encoding !== "utf-8") expect(thrown(() => read("fallback")).encoding).toBe(encoding);
  },
);

test("mail whose ISO-2022-JP pieces were joined is read", () => {
  const body = joined(encode("会", "iso-2022-jp"), encode("議", "iso-2022-jp"));
  expect(decodeDocument(body, { contentType: "text/plain; charset=iso-2022-jp" }).text).toBe("会議");
  expect(() => decode(body, "iso-2022-jp")).toThrow("use `decodeDocument`");
});

test("a false label in which several bytes are bad is passed over, and the page is read", () => {
  const text = prose("jpn", 600);
  const options = { contentType: "text/html; charset=shift_jis", fallback: "euc-jp" };
  expect(decodeDocument(encode(text, "euc-jp"), options)).toMatchObject({ text, source: "fallback" });
});

test.each([
  ["Все люди рождены свободными и равными в своих правах. Так сказано.", "windows-1251", "windows-1253"],
  ["人人生而自由，在尊严和权利上一律平等。他们赋有理性和良心，並应以兄弟关系的精神相对待。", "gbk", "euc-kr"],
  ["Größere Städte müssen für Übergänge höhere Gebühren zählen, sagt André.", "windows-1252", "gbk"],
])("%j in %s is read, though few of its bytes are bad in %s", (text, encoding, label) => {
  const contentType = `text/html; charset=${label}`;
  const body = encode(text, encoding);
  expect(thrown(() => decodeDocument(body, { contentType })).encoding).toBe(label);
  expect(decodeDocument(body, { contentType, fallback: encoding })).toEqual({ text, encoding, source: "fallback" });
  expect(decodeDocument(joined(meta(encoding), body), { contentType }).text).toBe(meta(encoding) + text);
});

test.each([
  ["Όλοι οι άνθρωποι γεννιούνται ελεύθεροι", "windows-1253"],
  ["お問い合わせありがとうございます", "shift_jis"],
  ["모든 인간은 태어날 때부터 자유로우며", "euc-kr"],
])("%j in %s with three bad bytes is damaged, whatever else would read it", (text, encoding) => {
  const body = joined(meta("latin1"), ...Array(3).fill(joined(encode(text, encoding), [0xff, 0x20])));
  const options = { contentType: `text/html; charset=${encoding}`, fallback: 1252 };
  expect(thrown(() => decodeDocument(body, options))).toMatchObject({ encoding, offset: body.indexOf(0xff) });
});
