import { createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { prose } from "@selvage/corpus";
import { encodingNamed } from "@selvage/encodings";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { hex } from "../../test/bytes";
import { all, ebcdic, multiByte, singleByte, whatwgSingleByte } from "../../test/encodings";
import { plainDecode } from "../../test/plain-decoder";
import { decode, encode } from "../index";

const everyByte = Uint8Array.from({ length: 256 }, (_, i) => i);
const loosely = (input, encoding) => decode(input, { encoding, onInvalid: "replace" });
const dropping = { onUnmappable: () => "" };

test.each(whatwgSingleByte)("%s is as the standard has it", (encoding) => {
  expect(loosely(everyByte, encoding)).toBe(plainDecode(everyByte, encoding, false));
});

const fromIconvLite = singleByte.filter((name) => !whatwgSingleByte.includes(name) && !ebcdic.includes(name));

test.each(fromIconvLite)("%s is as iconv-lite has it", (encoding) => {
  expect(loosely(everyByte, encoding)).toBe(iconv.decode(Buffer.from(everyByte), encoding));
});

test.each(singleByte)("%s writes each of its characters as the byte that it came from", (encoding) => {
  const text = loosely(everyByte, encoding);
  // A few pages have two bytes for one character.
  const byteOf = (char) => (text[char.charCodeAt(0)] === char ? char.charCodeAt(0) : text.lastIndexOf(char));
  expect([...encode(text, encoding, dropping)]).toEqual(Array.from(text.replaceAll("\ufffd", ""), byteOf));
});

test.each(all)("the record of %s says rightly whether ASCII means ASCII in it", (encoding) => {
  const ascii = everyByte.subarray(0, 0x80);
  expect(encodingNamed(encoding).asciiCompatible).toBe(loosely(ascii, encoding) === String.fromCharCode(...ascii));
});

test.each([
  ["cp037", "[Ab1]!^¤\n\x85\0", "bac182f1bb5ab09f251500"],
  ["cp273", "[Ab1]!^¤\n\x85\0äß", "63c182f1fc4f5f9f251500c0a1"],
  ["cp500", "[Ab1]!^¤\n\x85\0", "4ac182f15a4f5f9f251500"],
  ["cp1047", "[Ab1]!^¤\n\x85\0", "adc182f1bd5a5f9f251500"],
  ["cp1140", "[Ab1]!^€\n\x85\0", "bac182f1bb5ab09f251500"],
])("%s has %j where IBM puts it, and 256 different characters", (encoding, text, expected) => {
  expect(hex(encode(text, encoding))).toBe(expected);
  expect(new Set(decode(everyByte, { encoding })).size).toBe(256);
});

test("control glyphs are for the DOS pages alone", () => {
  const read = (encoding) => decode(Uint8Array.of(0x10), { encoding, controlGlyphs: true });
  expect(["cp737", "ibm866", "mik", "cp037", "cp1124"].map(read)).toEqual(["►", "►", "►", "\x10", "\x10"]);
});

test("windows-1252 reads each byte alike wherever it lies in Latin-1 text", () => {
  for (let byte = 0x7f; byte <= 0xa0; byte++) {
    for (let at = 0; at < 70; at++) {
      const input = new Uint8Array(70).fill(0xe9).fill(byte, at, at + 1);
      expect(decode(input, { encoding: 1252 })).toBe(plainDecode(input, "windows-1252", true));
    }
  }
});

test.each([
  ["utf-8", "hin"],
  ["utf-16le", "fuf_adlm"],
  ["utf-16be", "ccp"],
  ["utf-32le", "ccp"],
  ["utf-32be", "tha"],
  ["windows-1250", "ces"],
  ["windows-1251", "rus"],
  ["windows-1252", "fra"],
  ["koi8-u", "ukr"],
  ["shift_jis", "jpn"],
  ["euc-jp", "jpn"],
  ["gbk", "cmn_hans"],
  ["gb18030", "kor"],
  ["big5", "cmn_hant"],
  ["euc-kr", "kor"],
])("%s agrees with iconv-lite on %s prose, both ways", (encoding, code) => {
  // U+8991 is one of the Hong Kong characters, which the standard reads but does not write.
  const source = prose(code, 70_000).toWellFormed().replaceAll("\u8991", "");
  const text = iconv.decode(iconv.encode(source, encoding), encoding);
  const theirs = iconv.encode(text, encoding);
  expect(hex(encode(text, encoding))).toBe(hex(theirs));
  expect(decode(theirs, { encoding })).toBe(text);
});

test.each(multiByte.filter((name) => name !== "iso-2022-jp"))(
  "%s reads every code as the standard does",
  (encoding) => {
    const codes = Array.from({ length: 0x8000 }, (_, i) => [0x80 + (i >> 8), i & 0xff, 0x0a]);
    const texts = plainDecode(Uint8Array.from(codes.filter((code) => code[1] !== 0x0a).flat()), encoding, false).split(
      "\n",
    );
    const wrong = codes
      .filter((code) => code[1] !== 0x0a)
      .filter(
        (code, i) => !texts[i].includes("\ufffd") && decode(Uint8Array.from(code), { encoding }) !== `${texts[i]}\n`,
      );
    expect([texts.length, wrong]).toEqual([128 * 255 + 1, []]);
  },
);

test.each(multiByte)("%s writes all that the standard does, but for what would come back changed", (encoding) => {
  const standard = createMultibyteEncoder(encoding);
  const ranges = [
    [0, 0xd7ff],
    [0xe000, 0xffff],
    [0x20000, 0x21000],
  ];
  const characters = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
  );
  const refused = [];
  // Most of the time would go on the stack traces of refusals.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const onUnmappable = (char) => {
    refused.push(char);
    return "";
  };
  const output = encode(characters.join(""), encoding, { onUnmappable });
  const wronglyRefused = refused.filter((char) => {
    try {
      return plainDecode(standard(char), encoding, true) === char;
    } catch {
      return false;
    }
  });
  Error.stackTraceLimit = stackTraceLimit;

  const lost = new Set(refused);
  expect(decode(output, { encoding })).toBe(characters.filter((char) => !lost.has(char)).join(""));
  expect(wronglyRefused).toEqual([]);
});
