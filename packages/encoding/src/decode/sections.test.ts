import { prose } from "@selvage/corpus";
import { describe, expect, test } from "vitest";
import { cut, decodeChunks, joined, outcome } from "../../test/bytes";
import { decode, encode } from "../index";

const le = (text) => [text, "utf-16le"];
const marked = (text, encoding = "utf-16le") => [text, encoding, { bom: true }];
const utf8 = (text) => [text, "utf-8"];

describe.each([
  [marked("started\r\n"), utf8("finished\r\n")],
  [marked("started\n"), utf8("finished\n")],
  [marked("started"), utf8("finished\r\n")],
  [marked(prose("eng", 3000)), utf8(prose("eng"))],
  [marked("started\r\n"), utf8("ok\n")],
  [marked("started\r\n"), utf8("ok\r\n")],
  [marked("started\r\n"), utf8("finished at noon")],
  [marked("started\r\n"), utf8("2024-01-02 10:00:00\r\n")],
  [marked("started\r\n"), utf8("Привет, мир\r\n")],
  [marked("started\r\n"), utf8("文件已保存\r\n")],
  [marked("started\r\n"), utf8(prose("arb"))],
  [marked("started\r\n"), ["José\r\n", 1252]],
  [marked("started\r\n"), marked("finished\r\n", "utf-8")],
  [marked("started\n", "utf-16be"), utf8("finished\n")],
  [le("started\r\n".repeat(300)), utf8("Zoë is done\r\n")],
  [["ok\r\n", "utf-16be"], utf8(prose("rus"))],
  [["Έξοδος\r\nline two\r\n", "utf-16be"], utf8(prose("rus"))],
  [["พบโค้ดเสีย\r\nไม่เดินไปตามลิงก์\r\n", "utf-16be"], utf8(prose("tha"))],
  [le("软盘映像\r\n没有指定LDAP服务器\r\n"), utf8(prose("cmn_hans"))],
  [marked(prose("jpn")), utf8("finished\n")],
  [utf8("started\r\n"), le("finished\r\n")],
  [utf8("Zoë\n"), marked("José\r\n")],
  [utf8("started\r\n"), le("Привет, мир\r\n")],
  [utf8("started\r\n"), le("文件已保存\r\n")],
  [utf8("started\n"), le("文件已经保存完成\n")],
  [utf8("started\n"), marked("日本\n")],
  [utf8("started\n"), ["finished\n", "utf-16be"]],
  [utf8("started\n"), marked("finished\n", "utf-16be")],
  [marked("one\r\n"), utf8("two, Zoë\r\n"), le("three\r\n"), ["four, José\r\n", 1252], le("five\r\n")],
  [utf8(prose("fra")), le(prose("rus")), utf8(prose("jpn"))],
])("joined files %#", (...sections) => {
  const parts = sections.map((section) => encode(...section));
  const input = joined(...parts);
  const chunks = cut(input, input.length < 1000 ? [1] : [1, 97]);

  test.each([undefined, 1252])("are an error where they meet, with the fallback %s", (fallback) => {
    const error = outcome(() => decode(input, { fallback }));
    expect(error.code).toBe("ERR_UNDECODABLE");
    // A bad sequence may give the second part away before it is recognised.
    if (error.reason === "mixed") expect(error.offset).toBe(parts[0].length);
    expect(error.offset).toBeGreaterThanOrEqual(parts[0].length);
    expect(outcome(() => decodeChunks(chunks, { fallback }))).toEqual(error);
  });

  test("are read part by part", () => {
    const options = { fallback: () => 1252, onInvalid: "fallback" };
    const text = sections.map(([each]) => each).join("");
    expect(decode(input, options)).toBe(text);
    expect(decodeChunks(chunks, options)).toBe(text);
  });
});

test.each(["utf-16le", "utf-16be"])("%s whose bytes look like ASCII is one part", (encoding) => {
  const ends = ["漢字", "有上", "有上\r\n上\n", "①②③④⑤⑥⑦⑧⑨⑩", "नमस्ते", "ਪੰਜਾਬ", "ഊഴം", "♠♣♥♦", "😀😀\n😀"];
  for (const text of [
    ...ends.map((end) => `a\n${end}`),
    ...["cmn_hant", "kor", "pan", "mal", "tha"].map((code) => prose(code)),
  ]) {
    const input = encode(text, encoding, { bom: true });
    expect(decode(input)).toBe(text);
    expect(decode(input, { fallback: 1252, onInvalid: "fallback" })).toBe(text);
  }
});

test("naming the encoding reads all of it one way", () => {
  expect(decode(joined(encode("a\n", "utf-16le"), "finished\r\n"), "utf-16le")).toHaveLength(7);
});
