import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bytes, hex } from "../../test/bytes";
import { decode, detectBom, preamble, stripBom } from "../index";

test.each([
  ["utf-8", "efbbbf"],
  ["utf-16be", "feff"],
  ["utf-16le", "fffe"],
  ["utf-32le", "fffe0000"],
  ["utf-32be", "0000feff"],
])("the mark of %s is %s", (encoding, mark) => {
  expect(hex(preamble(encoding))).toBe(mark);
  expect(detectBom(bytes(mark))).toEqual({ encoding, length: mark.length / 2 });
});

test("other encodings have no preamble, and a preamble is the caller's to change", () => {
  expect(["windows-1252", "gb18030"].map((name) => preamble(name).length)).toEqual([0, 0]);
  preamble("utf-8").fill(0);
  expect(hex(preamble("utf-8"))).toBe("efbbbf");
});

test.each(["", "ef", "efbb", "ff", "0000fe", "61efbbbf"])("%j has no mark", (input) => {
  expect(detectBom(bytes(input))).toBeNull();
});

test.each([
  ["41000000", "utf-32le"],
  ["00f60100", "utf-32le"],
  ["3000", "utf-16le"],
  ["41004200", "utf-16le"],
  ["00d80000", "utf-16le"],
])("FF FE 00 00 then %s is %s", (rest, encoding) => {
  expect(detectBom(bytes(`fffe0000 ${rest}`))).toEqual({ encoding, length: encoding === "utf-32le" ? 4 : 2 });
});

test("the encoding option settles FF FE 00 00", () => {
  expect(decode(bytes("fffe 0000 4100 0000"), { encoding: "utf-16le" })).toBe("\0A\0");
  expect(() => decode(bytes("fffe0000 41004200"), { encoding: "utf-32le" })).toThrow("invalid utf-32le at byte 4");
});

test("stripBom takes one mark off a string", () => {
  const texts = ["\ufeff<a/>", "ï»¿<a/>", "<a/>", "", "\ufeff\ufeffa", "ï»"];
  expect(texts.map((text) => stripBom(text))).toEqual(["<a/>", "<a/>", "<a/>", "", "\ufeffa", "ï»"]);
});

test("stripBom returns a view of the same kind", () => {
  const input = Buffer.from("fffe6100", "hex");
  const output = stripBom(input);
  expect([hex(output), Buffer.isBuffer(output), output.buffer === input.buffer]).toEqual(["6100", true, true]);
});

test("bytes may be any buffer or view, at any offset, from any realm", () => {
  const shared = new SharedArrayBuffer(4);
  new Uint8Array(shared).set(bytes("feff0041"));
  const inputs = [
    bytes("00 feff 0041").subarray(1),
    bytes("feff0041").buffer,
    new DataView(bytes("00 feff0041 00").buffer, 1, 4),
    new Uint16Array(bytes("feff0041").buffer),
    shared,
    runInNewContext("Uint8Array.of(0xfe, 0xff, 0, 0x41)"),
    runInNewContext("Uint8Array.of(0xfe, 0xff, 0, 0x41).buffer"),
  ];
  for (const input of inputs) expect([decode(input), hex(stripBom(input))]).toEqual(["A", "0041"]);
});

test.each([[[0xff, 0xfe]], [null], [2]])("%j is refused", (input) => {
  expect(() => stripBom(input)).toThrow(/^input has the wrong type .*: pass a string or a Uint8Array/);
  expect(() => detectBom(input)).toThrow(TypeError);
});
