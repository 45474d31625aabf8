import { readFileSync } from "node:fs";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { prose } from "@selvage/corpus";
import { expect, test } from "vitest";
import { bytes, joined } from "../../test/bytes";
import { binarySamples, legacySamples, nulSamples } from "../../test/sniffing-samples";
import { encode, isBinary } from "../index";

const grey = new Uint8Array(8192).fill(0x80);

test.each([
  ["a PNG", bytes("89504e47 0d0a1a0a 0000000d 49484452")],
  ["a PDF that is all ASCII", joined("%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\n")],
  ["a tar file of text", joined("a.txt".padEnd(257, "\0"), "ustar\0".padEnd(255, "\0"), prose("eng"))],
  ["a short gzip file", gzipSync("a")],
  ["deflated data", deflateSync(prose("eng"))],
  ["Brotli data", brotliCompressSync(prose("eng"))],
  ["a WebAssembly module without its signature", bytes("01000000 01070160 027f7f01 7f030201 00")],
  ["an array of numbers", Uint16Array.from({ length: 900 }, (_, i) => i + 1)],
  ["a grey BMP", joined("BM", bytes("360c0000 00000000 36000000 28000000 20000000 20000000 01001800 00000000"), grey)],
  ["a grey PSD", joined("8BPS", bytes("0001 000000000000 0003 00000040 00000040 0008 0003 00000000"), grey)],
  [
    "a silent WAV",
    joined("RIFF$ \0\0WAVEfmt ", bytes("10000000 01000100 401f0000 401f0000 01000800"), "data\0 \0\0", grey),
  ],
  ["zeros", new Uint8Array(100)],
  ["controls", joined("\x01\x02\x03 \n".repeat(9))],
  ["data after a BOM", joined([0xef, 0xbb, 0xbf], deflateSync(prose("eng")))],
])("%s is binary", (_, input) => {
  expect(isBinary(input)).toBe(true);
});

test.each([
  ["nothing", bytes("")],
  ["this file", readFileSync(new URL(import.meta.url))],
  ["legacy text with a stray NUL", encode("café\0\n", 1252)],
  ["a log with a hole of NULs", joined("started\n", new Uint8Array(20), "stopped at noon\n")],
  ["padded UTF-16 with a letter that has a zero byte", encode("Āraiši\0\0Latvija\n", "utf-16le")],
  ["terminal output", joined("\x1b[31mred\x1b[0m\x07\b\f\r\n\x1a")],
  ["a table with separators", encode("1\x1fJosé\x1fParis\x1e2\x1fZoë\x1fOslo\x1e\x1d\x1c", 1252)],
  ["UTF-16 after UTF-8", joined("started\r\n", encode(prose("rus"), "utf-16le"))],
  ["UTF-8 after UTF-16", joined(encode("started\r\n", "utf-16le", { bom: true }), prose("rus"))],
])("%s is text", (_, input) => {
  expect(isBinary(input)).toBe(false);
});

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])("prose in %s is text", (encoding) => {
  for (const code of ["eng", "rus", "cmn_hans", "jpn", "hin", "tha", "kor"]) {
    expect(isBinary(encode(prose(code), encoding))).toBe(false);
    expect(isBinary(encode(prose(code, 9), encoding, { bom: true }))).toBe(false);
  }
});

test("legacy and padded prose is text, and generated data is binary", () => {
  const texts = [...legacySamples(40, 1), ...nulSamples(200, 1)];
  expect(texts.filter(({ bytes }) => isBinary(bytes)).map(({ label }) => label)).toEqual([]);
  const missed = binarySamples(1024, 20).filter(({ bytes }) => !isBinary(bytes));
  expect(missed.map(({ label }) => label)).toEqual([]);
});

test("images and sounds whose samples could all be letters are known by their headers", () => {
  const starts = ["P5\n64 64\n255\n", "P6\n# made here\n32 32\n255\n", "ID3\x03\0\0\0\0\0\0", "P5\nP6\n255\n"];
  const files = starts.map((start) => Buffer.from(start + "\xe9U".repeat(500), "latin1"));
  expect(files.map((file) => isBinary(file))).toEqual([true, true, true, false]);
});
