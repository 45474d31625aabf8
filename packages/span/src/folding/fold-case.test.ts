import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../test/arbitraries";
import { foldings } from "../../test/plain";
import { foldCase, ignoreCase } from "../index";

const plain = (text) => String.fromCodePoint(...[...text].flatMap((char) => foldings.ignoreCase(char.codePointAt(0))));

test("folds as Unicode's data says", () => {
  for (let first = 0; first < 0x20000; first += 0x80) {
    const block = String.fromCodePoint(...Array.from({ length: 0x80 }, (_, i) => first + i));
    expect(foldCase(block)).toBe(plain(block));
  }
});

test("keys are equal exactly when ignoreCase.equals", () => {
  const property = fc.property(cases, ({ text, needles: [a, b = text] }) => {
    expect(foldCase(text)).toBe(plain(text));
    expect(foldCase(a) === foldCase(b)).toBe(ignoreCase.equals(a, b));
  });
  fc.assert(property, { seed: 11, numRuns: 2000 });
  expect(new Set(["Straße", "STRASSE", "strasse", "ΣΟΦΌΣ", "σοφός"].map(foldCase)).size).toBe(2);
});

test("refuses what is not a string", () => {
  expect(() => foldCase(1)).toThrow(/^text has the wrong type/);
});
