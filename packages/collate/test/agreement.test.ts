import fc from "fast-check";
import { expect, test } from "vitest";
import { culture } from "../src";
import { locales, material } from "./material";
import { Oracle } from "./oracle";

const allOptions = ["base", "accent", "case", "variant"].flatMap((sensitivity) =>
  ["sort", "search"].flatMap((usage) =>
    [false, true].flatMap((ignorePunctuation) =>
      [false, true].map((splitContractions) => ({ sensitivity, usage, ignorePunctuation, splitContractions })),
    ),
  ),
);

/** Ways to turn a slice of the text into a needle that may or may not still match it. */
const edits = [
  (needle) => needle,
  (needle) => needle.toUpperCase(),
  (needle) => needle.toLowerCase(),
  (needle) => needle.normalize("NFC"),
  (needle) => needle.normalize("NFD"),
  (needle) => needle.normalize("NFKC"),
  (needle) => needle.normalize("NFD").replace(/\p{Mn}/gu, ""),
  (needle) => needle.replace(/[\p{C}\p{P}]/u, ""),
  (needle, piece) => needle + piece,
  (needle, piece) => piece + needle.slice(1),
];

/** A text and three needles over a few pieces, so that the pieces meet often. */
function cases(locale, makeText, needleLengths) {
  const [own, ...others] = material(locale);
  const alphabets = fc
    .constantFrom(own, own, own, ...others)
    .chain((other) => fc.array(fc.constantFrom(...own, ...other), { minLength: 2, maxLength: 6 }));
  return alphabets.chain((alphabet) => {
    const piece = fc.constantFrom(...alphabet);
    const recipe = fc.tuple(
      fc.constantFrom("start", "end", "inside"),
      fc.nat(),
      needleLengths,
      fc.constantFrom(...edits),
      piece,
    );
    return fc.tuple(makeText(piece), fc.tuple(recipe, recipe, recipe), piece).map(([text, recipes, padding]) => {
      const needles = recipes.map(([where, offset, length, edit, extra]) => {
        const at = { start: 0, end: -length, inside: offset % (text.length + 1) }[where];
        return edit(text.slice(at).slice(0, length), extra);
      });
      return { text, needles, padding };
    });
  });
}

/** The text stands between paddings, which must make no difference. */
function expectAgreement(comparison, oracle, { text, needles, padding }) {
  const [needle] = needles;
  const padded = padding + text + padding;
  const range = [padding.length, padding.length + text.length];
  const shift = (match) => match && { start: match.start - padding.length, end: match.end - padding.length };
  expect({
    matchSuffix: comparison.matchSuffix(padded, needle, ...range),
    matchPrefix: comparison.matchPrefix(padded, needle, ...range),
    findLast: shift(comparison.findLast(padded, needle, ...range)),
    find: shift(comparison.find(padded, needle, ...range)),
    findAll: Array.from(comparison.findAll(padded, needle, ...range), shift),
    oneOf: comparison.oneOf(needles).matchPrefix(padded, ...range),
  }).toEqual(oracle.answers(text, needles));
}

function check(locale, optionSets, arbitrary, numRuns) {
  for (const options of optionSets) {
    const comparison = culture(locale, options);
    const oracle = new Oracle(locale, options);
    const agrees = fc.property(arbitrary, fc.constant(options), (given) => expectAgreement(comparison, oracle, given));
    fc.assert(agrees, { seed: 32 * locales.indexOf(locale) + allOptions.indexOf(options), numRuns });
  }
}

test.each(locales)("%s agrees with the oracle under every option", (locale) => {
  const makeText = (piece) => fc.array(piece, { maxLength: 10, size: "max" }).map((pieces) => pieces.join(""));
  check(locale, allOptions, cases(locale, makeText, fc.integer({ min: 1, max: 5 })), 16);
});

test.each(locales)("%s agrees with the oracle on long needles in repetitive text", (locale) => {
  const makeText = (piece) =>
    fc.tuple(fc.array(piece, { minLength: 1, maxLength: 3 }), piece, fc.nat(50)).map(([period, flaw, at]) =>
      period
        .join("")
        .repeat(50)
        .slice(0, 50)
        .replace(new RegExp(`^.{${at}}`, "s"), (head) => head + flaw),
    );
  const someOptions = allOptions.filter((_, i) => (i + locales.indexOf(locale)) % 7 === 0);
  check(locale, someOptions, cases(locale, makeText, fc.integer({ min: 18, max: 30 })), 4);
});

test("answers do not depend on the order in which characters were met", () => {
  const oracle = new Oracle("en", { sensitivity: "base" });
  const all = new Set(["en", "de", "he", "ml", "ar"].flatMap((locale) => material(locale)[0]));
  const pieces = [...all].filter((piece) => !oracle.equals(piece, ""));
  const pairs = pieces.flatMap((first) => pieces.map((second) => first + second));
  const equal = pieces.flatMap((piece) =>
    pairs.filter((pair) => oracle.equals(piece, pair)).map((pair) => [piece, pair]),
  );
  expect(equal.length).toBeGreaterThan(20);
  // A private-use subtag makes a culture of its own, which has learned nothing.
  for (const [i, [a, b]] of equal.flatMap((both) => [both, [...both].reverse()]).entries()) {
    const given = { text: `-${a}`, needles: [b], padding: "" };
    expectAgreement(culture(`en-x-${i}`, { sensitivity: "base" }), oracle, given);
  }
});
