import { ignoreCase } from "@selvage/span";
import { expect, test, vi } from "vitest";
import { lenient } from "../lenient/lenient";
import { wholeWords, wordStarts } from "../words/words";
import { createFilter } from "./filter";

const places = ["Alt-Bern", "Obernau", "Bernau", "Bern", "Basel"];
const found = (items, query, options) => createFilter(items, options)(query).map(({ item }) => item);

test.each([
  [places, "bern", ["Bern", "Bernau", "Alt-Bern", "Obernau"]],
  [places, " \t", places],
  [places, "\u200b", places],
  [places, "bernx", []],
  [[], "a", []],
  [["Bernau", " Bern\n"], "bern ", [" Bern\n", "Bernau"]],
  [["Alt-Bern", "Bernau", "Bern"], "\u200e bern \u200b", ["Bern", "Bernau", "Alt-Bern"]],
  [["Alt-Bern", "Bernau", "\ufeff Bern \u200e"], "bern", ["\ufeff Bern \u200e", "Bernau", "Alt-Bern"]],
  [["Obernau", "Obernau-Bern"], "bern", ["Obernau-Bern", "Obernau"]],
  [
    ["Renew York", "York, New", "New Yorker", "New  York", "New"],
    "new york",
    ["New  York", "New Yorker", "York, New", "Renew York"],
  ],
  [["resume", "résumé"], "résumé", ["résumé", "resume"]],
  [["resume", "résumé"], "resumé", ["résumé", "resume"]],
  [["résumé", "resume"], "resume", ["resume", "résumé"]],
  [["résumés", "resume"], "résumé", ["resume", "résumés"]],
  [["cántara", "cantara\u0301"], "CANTARÁ", ["cantara\u0301", "cántara"]],
  [["Lodi", "Łódź"], "ło", ["Łódź", "Lodi"]],
  [["São Paulo", "Saoirse"], "sao", ["São Paulo", "Saoirse"]],
])("%j for %j gives %j", (items, query, expected) => {
  expect(found(items, query)).toEqual(expected);
});

test("gives the best few, with their indexes and ranges", () => {
  const filter = createFilter(places);
  expect(filter("bern", 1)).toEqual([{ item: "Bern", index: 3, ranges: [{ start: 0, end: 4 }] }]);
  expect(filter("", 1)).toEqual([{ item: "Alt-Bern", index: 0, ranges: [] }]);
  expect([filter("bern", 0), filter("", 0)]).toEqual([[], []]);
  expect(createFilter(["  Bern"])("b")[0].ranges).toEqual([{ start: 2, end: 3 }]);
});

test.each([
  [
    "Banana Anna",
    "an",
    [
      [1, 5],
      [7, 9],
    ],
  ],
  ["aaa", "aa", [[0, 2]]],
  ["Bernau", "nau ber", [[0, 6]]],
  ["Straße 5", "5", [[7, 8]]],
  // The key is as long as the text, but its offsets are others.
  ["ße\u0301 5", "e", [[1, 3]]],
  [" ßa", "ss", [[1, 2]]],
  // This sign is in one text element with the letter after it.
  ["\u0d4ea", "a", [[0, 2]]],
])("marks %j for %j", (text, query, expected) => {
  expect(createFilter([text])(query)[0].ranges).toEqual(expected.map(([start, end]) => ({ start, end })));
});

test("takes any comparison", () => {
  expect(found(places, "BERN", { comparison: ignoreCase })).toEqual(["Bern", "Bernau", "Alt-Bern", "Obernau"]);
  expect(found(places, "bern", { comparison: wordStarts(lenient()) })).toEqual(["Bern", "Bernau", "Alt-Bern"]);
  expect(found(places, "bern", { comparison: wholeWords(lenient()) })).toEqual(["Bern", "Alt-Bern"]);
  expect(found(["Kolner", "Köln"], "koeln", { comparison: lenient("de") })).toEqual(["Köln"]);
});

test.each([
  ["Café", ["caf", "caf´", "café"]],
  ["São Tomé", ["s˜", "sã", "são tom´"]],
  ["Île Évrard", ["ˆ", "î", "île ´", "île é"]],
  ["Αθήνα", ["αθ΄", "αθή"]],
  ["d´Arc", ["d´", "d´a"]],
])("%s stays found while a dead key waits for its letter", (item, typed) => {
  for (const comparison of [lenient(), wordStarts(lenient("de"))]) {
    expect(typed.filter((query) => found([item], query, { comparison }).length === 0)).toEqual([]);
  }
});

test("a sign that may be meant still counts", () => {
  expect(found(["x", "x^2"], "x^")).toEqual(["x^2"]);
  expect(found(["da", "d´a"], "d´a")).toEqual(["d´a"]);
  expect(found(["d", "d´"], "d´", { comparison: ignoreCase })).toEqual(["d´"]);
  expect(found(["d", "d´"], "d´", { comparison: wholeWords(lenient()) })).toEqual(["d´"]);
});

test("reads each item once, and does not see later changes", () => {
  const rows = [{ name: "Bern" }];
  const text = vi.fn((row) => row.name);
  const filter = createFilter(rows, { text });
  rows.unshift({ name: "Basel" });
  expect([filter("b")[0].item, filter("").length, text.mock.calls.length]).toEqual([{ name: "Bern" }, 1, 1]);
});

test.each([
  [() => createFilter(new Set()), "items has the wrong type (object): pass an array"],
  [() => createFilter(["a", {}]), "items[1] has the wrong type (object): pass strings, or an option such as { text"],
  [() => createFilter([{}], { text: (row) => row.name }), "the text of items[0] has the wrong type (undefined)"],
  [() => createFilter([], { text: "name" }), "text has the wrong type (string)"],
  [() => createFilter([], { comparison: lenient }), "comparison has the wrong type (function)"],
  [() => createFilter([], ignoreCase), "options is a comparison: pass it as { comparison }"],
  [() => createFilter([])(), "query has the wrong type (undefined)"],
  [() => createFilter([])("", "5"), "limit has the wrong type (string)"],
  [() => createFilter([])("", -1), "limit is -1"],
  [() => createFilter([])("", Number.NaN), "limit is NaN"],
])("refuses bad arguments: %#", (call, message) => {
  expect(call).toThrow(message);
});
