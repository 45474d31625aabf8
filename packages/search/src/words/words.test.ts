import { culture } from "@selvage/collate";
import { ignoreCase, ordinal, replaceAll, stripPrefix } from "@selvage/span";
import { describe, expect, test } from "vitest";
import { lenient } from "../lenient/lenient";
import { wholeWords, wordStarts } from "./words";

const starts = (comparison, text, needle) => [...comparison.findAll(text, needle)].map(({ start }) => start);

describe.each([
  ["lenient", lenient()],
  ["a copy of lenient", { ...lenient() }],
  ["ignoreCase", ignoreCase],
  ["culture", culture("en", { sensitivity: "base" })],
])("on %s", (_, comparison) => {
  test.each([
    ["aha ha ha", "ha ha", [4], [4]],
    ["Кот, котёл", "кот", [0], [0, 5]],
    ["baobab (bar) baba", "ba", [], [0, 8, 13]],
    ["a1 a_b a's", "a", [3, 7], [0, 3, 7]],
    ["C++ and C++11", "c++", [0, 8], [0, 8]],
    ["新東京駅", "東京", [1], [1]],
    ["新iPhone用", "iphone", [1], [1]],
    ["サーバーpc", "pc", [4], [4]],
    ["ภาษาไทย", "ไทย", [4], [4]],
    ["대한민국 민국", "민국", [5], [5]],
    ["किताब ताब", "ताब", [6], [6]],
    ["Fahr\u00adrad a\u200brad", "rad", [11], [11]],
    ["❤\ufe0fyou 𝐚you", "you", [2], [2]],
    ["1445 هـ هـم", "هـ", [5], [5, 8]],
    ["abc", "", [], []],
  ])("in %j, %j is a word at %j and starts one at %j", (text, needle, whole, started) => {
    expect(starts(wholeWords(comparison), text, needle)).toEqual(whole);
    expect(starts(wordStarts(comparison), text, needle)).toEqual(started);
    expect(starts(wordStarts(wholeWords(comparison)), text, needle)).toEqual(whole);
    expect(starts(wholeWords(wordStarts(comparison)), text, needle)).toEqual(whole);
  });

  test("every member obeys the edges", () => {
    const words = wholeWords(comparison);
    expect(words.findLast("ha ha hah", "ha ha")).toEqual({ start: 0, end: 5 });
    expect([stripPrefix("theme", "the", words), stripPrefix("The me", "the", words)]).toEqual(["theme", " me"]);
    expect([words.endsWith("bathe", "the"), words.endsWith("ba the", "the")]).toEqual([false, true]);
    expect(words.oneOf(["new", "new y", "ne"]).matchPrefix("a new york", 2)).toEqual({ which: 0, length: 3 });
    expect(replaceAll("baba ba", "ba", "x", wordStarts(comparison))).toBe("xba x");
    expect(words.equals("A", "a")).toBe(true);
  });

  test("the ends of a range are edges", () => {
    expect(wholeWords(comparison).find("primroses", "rose", 4, 8)).toEqual({ start: 4, end: 8 });
  });
});

test.each([[lenient()], [{ ...lenient() }]])("a half-typed word is not whole", (comparison) => {
  expect(starts(wholeWords(comparison), "rosé, roses, primrose", "rose")).toEqual([0]);
  expect(starts(wholeWords(comparison), "한 하", "하")).toEqual([2]);
  expect(starts(wholeWords(comparison), "Fuß", "fus")).toEqual([]);
  expect(starts(wordStarts(comparison), "ﬁx ix", "ix")).toEqual([3]);
});

test("a user's comparison keeps its `this`", () => {
  const own = { inner: ordinal };
  for (const name of Object.keys(ordinal)) {
    own[name] = function (...given) {
      return this.inner[name](...given);
    };
  }
  const { find, equals } = wholeWords(own);
  expect([find("ab b", "b"), equals("a", "a")]).toEqual([{ start: 3, end: 4 }, true]);
});

test("anything else is refused", () => {
  expect(() => wholeWords(lenient)).toThrow("comparison has the wrong type (function): pass lenient()");
  expect(() => wordStarts()).toThrow(TypeError);
});
