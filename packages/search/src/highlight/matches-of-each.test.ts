import fc from "fast-check";
import { expect, test } from "vitest";
import { inOneAlphabet, locale, runs } from "../../test/arbitraries";
import { leniencyOf, lenient } from "../lenient/lenient";
import { wholeWords, wordStarts } from "../words/words";
import { highlight } from "./highlight";
import { matchesInOnePass } from "./matches-of-each";

test("one pass finds what findAll finds for each term", () => {
  const inputs = inOneAlphabet((string) => fc.tuple(string(40), fc.array(string(3), { maxLength: 8 })));
  const wrappers = fc.constantFrom((comparison) => comparison, wordStarts, wholeWords);
  const property = fc.property(inputs, locale, wrappers, ([text, terms], tag, wrap) => {
    const comparison = wrap(lenient(tag));
    const expected = terms.map((term) => [...comparison.findAll(text, term)]);
    expect(matchesInOnePass(text, terms, leniencyOf(comparison))).toEqual(expected);
  });
  fc.assert(property, runs(400));
});

test("a long query needs its last word too", () => {
  const words = Array.from({ length: 40 }, (_, i) => `é${i}!`).join(" ");
  expect(highlight(words, words.toUpperCase())).toHaveLength(40);
  expect(highlight(words, `${words} x`)).toBeNull();
});
