import { decode, encode } from "@selvage/encoding";
import anyAscii from "any-ascii";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toAscii } from "./to-ascii";

test.each([
  ["Helloæ O’Brian — “Łódź”…", `Helloae O'Brian - "Lodz"...`],
  ["Москва", "Moskva"],
  ["e\u0301", "e"],
  ["a\ud800b", "ab"],
  ["\0\t\r\n\x7f", "\0\t\r\n\x7f"],
  ["", ""],
])("spells %j as %j", (text, ascii) => {
  expect(toAscii(text)).toBe(ascii);
});

test("fits onUnmappable", () => {
  expect(decode(encode("é Ł", 1252, { onUnmappable: toAscii }), { encoding: 1252 })).toBe("é L");
});

test("equals any-ascii on the whole text, however long a run is", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.nat(300), (text, count) => {
      const long = `é${"😀".repeat(count)}${text}`;
      expect(toAscii(long)).toBe(anyAscii(long));
    }),
    { seed: 1 },
  );
});

test("refuses what is not a string", () => {
  expect(() => toAscii(["é"])).toThrow(new TypeError("text has the wrong type (object): pass a string"));
});
