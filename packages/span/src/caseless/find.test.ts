import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alphabets } from "../../test/arbitraries";
import { foldings } from "../../test/plain";
import { asciiFolding, fullFolding } from "../folding/tables";
import { ignoreCase } from "../index";
import { findAtEachOffset } from "./each-offset";
import { caselessFind } from "./find";
import { findInOnePass } from "./one-pass";
import { spell } from "./regexp";

/** Long enough for a needle to get its regular expression. */
const filler = "#".repeat(9000);

/** The needle is often a part of the text, folded or not, so that long ones match too. */
const cases = fc.constantFrom(...alphabets, [..."\\^$.*+?()[]{}|-/\n\0\u2028aA"], [..."sßSx"]).chain((alphabet) => {
  const string = (maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength, size: "max" });
  return fc.record({
    before: string(12),
    needle: fc.oneof(string(3), string(8), string(100)).filter(Boolean),
    dropped: fc.nat(2),
    isFolded: fc.boolean(),
    after: string(12),
    start: fc.nat(2),
    back: fc.nat(2),
  });
});

describe.each([
  ["ignoreCase", fullFolding],
  ["ignoreAsciiCase", asciiFolding],
])("%s", (name, folding) => {
  const fold = (text) => String.fromCodePoint(...[...text].flatMap((char) => foldings[name](char.codePointAt(0))));
  // comparison.test.ts holds this one equal to the definition.
  const plain = findInOnePass(folding, "forward");

  test("the scan and the regular expression equal the plain search", () => {
    const scan = findAtEachOffset(folding);
    const find = caselessFind(folding);
    const property = fc.property(cases, ({ before, needle, dropped, isFolded, after, start, back }) => {
      const copy = isFolded ? fold(needle) : needle;
      const text = `${before}${copy.slice(0, copy.length - dropped)}${after}${before}${copy}`;
      start = Math.min(start, text.length);
      const end = Math.max(start, text.length - back);
      const first = find(text, needle, start, end);
      find(filler, needle, 0, filler.length);
      const expected = plain(text, needle, start, end);
      expect([first, find(text, needle, start, end), scan(text, needle, start, end)]).toEqual(Array(3).fill(expected));
    });
    fc.assert(property, { seed: 14, numRuns: 1000 });
  });

  test("every character that folds is found by its folding, and the other way", () => {
    const wrong = [];
    for (let codePoint = 0; codePoint < 0x20000; codePoint++) {
      const char = String.fromCodePoint(codePoint);
      const folded = fold(char);
      if (folded === char) continue;
      const { regExp, isWhole } = spell(folding(), char);
      if (!isWhole || `${char}#${folded}`.match(regExp).join("#") !== `${char}#${folded}`) wrong.push(codePoint);
    }
    expect(wrong).toEqual([]);
  });
});

test.each([
  ["Straße", "STRASSE", true],
  ["\u{10400}", "\u{10428}", true],
  ["\u{10400}", "\ud801", false],
  ["\u{10400}", "\udc00", false],
  ["ß", "s", false],
])("%j and %j where the search changes its method", (word, needle, isFound) => {
  for (let start = 8180; start < 8200; start++) {
    const text = `${filler.slice(0, start)}${word}##`;
    const expected = isFound ? { start, end: start + word.length } : null;
    expect(caselessFind(fullFolding)(text, needle, 0, text.length)).toEqual(expected);
  }
});

test("long needles with the same start are not confused", () => {
  const [a, b] = ["a", "b"].map((last) => "xy".repeat(100) + last);
  const text = filler + a + b;
  expect([a, b, a].map((needle) => ignoreCase.find(text, needle).start)).toEqual([9000, 9201, 9000]);
});

test("a regular expression stays small", () => {
  expect(spell(fullFolding(), "s".repeat(60))).toBeNull();
  expect(spell(fullFolding(), "sssssx".repeat(13)).regExp.source.length).toBeLessThan(2000);
});

test("a search ends when the start of a long needle matches everywhere", () => {
  const text = `${"a".repeat(1e6)}b`;
  expect(ignoreCase.find(text, `${"A".repeat(1e5)}B`)).toEqual({ start: 900_000, end: 1_000_001 });
});
