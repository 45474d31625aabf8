import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../test/arbitraries";
import { foldings, matches } from "../test/plain";
import { findInOnePass } from "./caseless/one-pass";
import { asciiFolding, fullFolding } from "./folding/tables";
import { ignoreAsciiCase, ignoreCase, ordinal } from "./index";

describe.each(Object.entries({ ordinal, ignoreAsciiCase, ignoreCase }))("%s", (name, comparison) => {
  // Detached on purpose.
  const { matchPrefix, matchSuffix, find, findLast, findAll, equals, startsWith, endsWith, includes, oneOf } =
    comparison;
  const folding = foldings[name];
  // `find` uses this search only for long needles, so it is called directly too.
  const table = { ignoreAsciiCase: asciiFolding, ignoreCase: fullFolding }[name];
  const search = table && findInOnePass(table, "forward");

  test("equals the plain version", () => {
    const property = fc.property(cases, ({ text, needles: [needle], start, end }) => {
      const all = matches(folding, text, needle, start, end);
      const length = (match) => (match ? match.end - match.start : -1);
      const apart = [];
      for (const match of all) if (needle && match.start >= (apart.at(-1)?.end ?? 0)) apart.push(match);
      const prefix = length(all.find((match) => match.start === start));
      const suffix = length(all.find((match) => match.end === end));
      const slice = text.slice(start, end);

      expect([matchPrefix, matchSuffix, find, findLast].map((run) => run(text, needle, start, end))).toEqual([
        prefix,
        suffix,
        all[0] ?? null,
        all.at(-1) ?? null,
      ]);
      if (search && needle) expect(search(text, needle, start, end)).toEqual(all[0] ?? null);
      expect([...findAll(text, needle, start, end)]).toEqual(apart);
      expect([equals, startsWith, endsWith, includes].map((run) => run(slice, needle))).toEqual([
        prefix === slice.length,
        prefix >= 0,
        suffix >= 0,
        all.length > 0,
      ]);
    });
    fc.assert(property, { seed: 4, numRuns: 6000 });
  });

  test("oneOf gives the longest match, then the first listed", () => {
    const property = fc.property(cases, ({ text, needles, start, end }) => {
      const lengths = needles.map((needle) => matchPrefix(text, needle, start, end));
      const length = Math.max(...lengths);
      const detached = oneOf(needles).matchPrefix;
      expect(detached(text, start, end)).toEqual(length < 0 ? null : { which: lengths.indexOf(length), length });
    });
    fc.assert(property, { seed: 5, numRuns: 3000 });
    expect(oneOf([]).matchPrefix("a")).toBeNull();
  });

  test("folds every code point as Unicode's data says, and no other way", () => {
    const wrong = [];
    for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
      const char = String.fromCodePoint(codePoint);
      const folded = String.fromCodePoint(...folding(codePoint));
      if (matchPrefix(char, folded) !== char.length || matchSuffix(folded, char) !== folded.length)
        wrong.push(codePoint);
      // The runtime's own case mappings supply the look-alikes that must stay apart, such as ı and I.
      for (const other of [char.toUpperCase(), char.toLowerCase()]) {
        if (other === char) continue;
        if (equals(char, other) !== matches(folding, char, other, 0, char.length).length > 0) wrong.push(codePoint);
      }
    }
    expect(wrong).toEqual([]);
  });

  test.each([
    [() => matchPrefix(1, "a"), TypeError, /^text/],
    [() => matchSuffix("a", null), TypeError, /^needle/],
    [() => find("a", "a", 2), RangeError, /^start is 2/],
    [() => findLast("a", "a", 1, 0), RangeError, /^end is 0/],
    [() => findAll("a", "a", -1), RangeError, /^start/],
    [() => equals("a"), TypeError, /^b /],
    [() => oneOf("ab"), TypeError, /^candidates/],
    [() => oneOf(["a"]).matchPrefix("a", 0, 2), RangeError, /^end/],
  ])("refuses %s", (call, type, words) => {
    expect(call).toThrow(type);
    expect(call).toThrow(words);
  });
});

test("the traps of case", () => {
  expect([ignoreCase.equals("\u212a", "k"), ignoreAsciiCase.equals("\u212a", "k")]).toEqual([true, false]);
  expect([ignoreCase.equals("οδος", "ΟΔΟΣ"), ignoreCase.equals("ı", "I")]).toEqual([true, false]);
  expect(ignoreCase.matchPrefix("ß", "s")).toBe(-1);
  expect(ignoreCase.find("İ foo", "FOO")).toEqual({ start: 2, end: 5 });
  expect(ignoreCase.equals("é", "e\u0301")).toBe(false);
});

test("findAll gives no overlaps", () => {
  expect([...ordinal.findAll("aaaaa", "aa")]).toEqual([
    { start: 0, end: 2 },
    { start: 2, end: 4 },
  ]);
});

test("a caseless search ends on text and needles that make a naive one quadratic", () => {
  const needle = "s".repeat(200_001);
  const text = `${"ß".repeat(1e6)}S${"ß".repeat(1e6)}`;
  expect(ignoreCase.find(text, needle)).toEqual({ start: 900_000, end: 1_000_001 });
  expect(ignoreCase.findLast(text, needle)).toEqual({ start: 1_000_000, end: 1_100_001 });
});
