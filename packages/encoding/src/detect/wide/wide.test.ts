import { prose, translations } from "@selvage/corpus";
import { expect, test } from "vitest";
import { joined } from "../../../test/bytes";
import { binarySamples, excerpts, legacySamples, nulSamples, sniffedAs } from "../../../test/sniffing-samples";
import { decode, encode, sniff } from "../../index";

const wide = ["utf-16le", "utf-16be", "utf-32le", "utf-32be"];
const alarms = (samples) => samples.filter(({ bytes }) => sniffedAs(bytes) !== "utf-8").map(({ label }) => label);

test.each([
  "id,name\r\n1,Zoë\r\n",
  "Привет, как дела сегодня",
  "hi",
  "мир",
  "你好世界",
  "人人生而自由，在尊严和权利上一律平等。",
  "这是一个没有字节顺序标记的中文文件",
  "日本語のテキストです",
  "한국어 문장입니다",
  "😀😀😀",
  "మానవులందరూ",
  "ab\0\0\0\0",
  "one\0two\0three\0\0",
  ["name", "city", "Zoë"].map((field) => field.padEnd(16, "\0")).join(""),
  "\x1b[31mred\x1b[0m",
  `${"─".repeat(200)}\n`,
])("%j is known in every wide encoding", (text) => {
  for (const encoding of wide) {
    expect(sniff(encode(text, encoding))).toEqual({ encoding, bomLength: 0, source: "content" });
    expect(decode(encode(text, encoding), { fallback: 1252 })).toBe(text);
  }
});

test.each([
  "Bush hid the facts",
  "A\0",
  "A\0\0\0",
  "AB\0\0",
  "a\0b",
  "US\0\0DE\0\0FR\0\0",
  "ab\0\0\0\0\0\0".repeat(200),
  `name${"\0".repeat(2000)}`,
  "\0\0\0\0",
  "./a\0./b\0./cd\0",
  "1\t0\t1\t0\n\x1a",
  "8=FIX.4.2\x019=65\x0135=A\x01",
  "1\x012\x013\x01",
  "a\bab\bbc\bc",
])("%j stays UTF-8", (text) => {
  expect(decode(joined(text))).toBe(text);
});

test("UTF-16 that is damaged or cut short is still known, so the error points at the damage", () => {
  const input = encode("id,name\r\n1,Zoë\r\n", "utf-16le");
  expect(() => decode(input.subarray(0, -1), { fallback: 1252 })).toThrow("inside a character of utf-16le at byte 30");
  expect(() => decode(joined(input, [0, 0xdc], input), { fallback: 1252 })).toThrow("invalid utf-16le at byte 32");
});

test.each(wide)("every translation is known in %s, whole and from any 64 characters", (encoding) => {
  const whole = translations.map(({ code }) => ({ code, text: prose(code).slice(0, 2000).toWellFormed() }));
  const samples = [...whole.filter(({ text }) => text.length > 1), ...excerpts(64, 2)];
  expect(samples.filter(({ text }) => sniffedAs(encode(text, encoding)) !== encoding)).toEqual([]);
});

test("UTF-8, legacy and NUL-padded text raise no false alarm", () => {
  for (const length of [16, 64]) {
    expect(alarms(excerpts(length, 2).map(({ text }) => ({ bytes: joined(text), label: text })))).toEqual([]);
    expect(alarms([...legacySamples(length, 1), ...nulSamples(length, 1)])).toEqual([]);
  }
});

test("binary data raises none, but for a few quiet sounds", () => {
  const labels = alarms(binarySamples(256, 200));
  expect(labels.filter((label) => label !== "audio")).toEqual([]);
  expect(labels.length).toBeLessThan(20);
});

test.each(["ിച്ച", "છે.\nમાતૃ"])("%j in UTF-16 is not lines of narrow text", (text) => {
  expect(sniffedAs(encode(text, "utf-16le"))).toBe("utf-16le");
});
