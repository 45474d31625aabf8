import fc from "fast-check";
import { expect, test } from "vitest";
import * as plain from "../test/plain";
import { charSet } from "./char-set";
import { isBlank, isWhitespace, splitWhitespace } from "./scan";
import { unicodeWhitespace } from "./sets";

test("isWhitespace takes a character or a code point", () => {
  expect([" ", 0x2028, "\u0085"].map(isWhitespace)).toEqual([true, true, true]);
  expect(["\u180e", "\ufeff", "😀", "", Number.NaN].filter(isWhitespace)).toEqual([]);
  expect(() => isWhitespace("  ")).toThrow("use isBlank");
  expect(() => isWhitespace(null)).toThrow(TypeError);
});

test("isBlank", () => {
  expect([isBlank(""), isBlank("\u0085\u3000"), isBlank("\u200b"), isBlank("  a")]).toEqual([true, true, false, false]);
  expect([isBlank("😀😀", charSet("😀")), isBlank("😁", charSet("😀"))]).toEqual([true, false]);
});

test("splitWhitespace", () => {
  expect(splitWhitespace(" a\u2003b \n")).toEqual(["a", "b"]);
  expect(splitWhitespace(" ")).toEqual([]);
  expect(splitWhitespace("a1b", (c) => String.fromCodePoint(c).match(/\d/))).toEqual(["a", "b"]);
});

test("splitWhitespace equals the plain version", () => {
  const text = fc.string({ unit: fc.constantFrom("a", " ", "\u3000", "😀", "😁", "\ud83d", "\ude00") });
  const set = fc.constantFrom(unicodeWhitespace, charSet("😀"), charSet("\ude00", "a"));
  fc.assert(
    fc.property(text, set, (text, set) => {
      expect(splitWhitespace(text, set)).toEqual(plain.split(text, set));
    }),
    { seed: 2, numRuns: 1000 },
  );
});
