import fc from "fast-check";
import { expect, test } from "vitest";
import { inOneAlphabet, locale, runs } from "../../test/arbitraries";
import { plainMatches } from "../../test/plain";
import { plainCache } from "../keys/key-cache";
import { lenient } from "./lenient";
import { Prefilter } from "./prefilter";

test("it passes over text that lacks the needle, and stops where it may end", () => {
  const text = "Die Straße zum Bahnhof: STRASSEN\u00adBA\u0308HN";
  const prefilter = new Prefilter(plainCache(), "senbahn");
  expect(prefilter.next(text, 0, text.length)).toBe(text.length - 1);
  expect(prefilter.backUp(text, 0, text.length - 1)).toBe(text.indexOf("SSEN"));
});

test("a search for a part of the text finds the first match of the plain version", () => {
  const property = fc.property(
    inOneAlphabet((string) => string(60)),
    fc.nat(50),
    fc.nat(14),
    locale,
    (text, at, size, tag) => {
      const needle = text.slice(at, at + size + 1);
      const matches = plainMatches(tag, "none", text, needle) ?? [{ start: 0 }];
      expect(lenient(tag).find(text, needle)?.start).toBe(matches[0]?.start);
    },
  );
  fc.assert(property, runs(500));
});

test("every character that decomposes is found in either form, between other letters", () => {
  const { includes } = lenient(["de", "da"]);
  const missed = [];
  for (let code = 0x80; code < 0x20000; code += code >= 0xac00 && code < 0xd700 ? 29 : 1) {
    const composed = `ab${String.fromCodePoint(code)}cd`;
    const decomposed = composed.normalize("NFD");
    if (decomposed !== composed && !(includes(composed, decomposed) && includes(decomposed, composed)))
      missed.push(code);
  }
  expect(missed).toEqual([]);
});
