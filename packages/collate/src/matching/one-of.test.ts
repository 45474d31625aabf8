import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { locales, material } from "../../test/material";
import { Oracle } from "../../test/oracle";
import { culture } from "../culture";
import { AnswerCache } from "./answer-cache";

afterEach(() => vi.restoreAllMocks());

const optionSets = [
  { sensitivity: "base" },
  { sensitivity: "accent", splitContractions: true },
  { sensitivity: "variant", ignorePunctuation: true },
];

test.each(locales)("in %s, a remembered answer holds whatever follows the text that decided it", (locale) => {
  const [own, , marks, ignorables] = material(locale);
  const cases = fc
    .array(fc.constantFrom(...own, ...own, ...own, ...marks, ...ignorables), { minLength: 2, maxLength: 4 })
    .chain((pieces) => {
      const word = (maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });
      return fc.tuple(
        fc.array(word(3), { minLength: 1, maxLength: 4 }),
        fc.array(word(3), { minLength: 5, maxLength: 5 }),
      );
    });
  for (const options of optionSets) {
    const oracle = new Oracle(locale, options);
    const agrees = fc.property(cases, ([names, tails]) => {
      const { matchPrefix } = culture(locale, options).oneOf(names);
      matchPrefix("The first answer is not kept.");
      const texts = [names[0], ""].flatMap((head) => [`${head} `, ...tails.map((tail) => head + tail)]);
      const expected = texts.map((text) => oracle.oneOf(text, names));
      expect(texts.map((text) => matchPrefix(text))).toEqual(expected);
      expect(texts.map((text) => matchPrefix(`a${text}${tails[0]}`, 1, 1 + text.length))).toEqual(expected);
    });
    fc.assert(agrees, { seed: locales.indexOf(locale), numRuns: 8 });
  }
});

test.each([
  ["cs", ["c", "ch"], "c ", "ch"],
  ["br", ["c", "x"], "c' ", "c'h"],
  ["hu", ["s", "x"], "ss ", "ssz"],
  ["my", ["၎", "x"], "၎င် ", "၎င်း"],
  ["en", ["e", "é"], "e ", "e\u0301"],
  ["en", ["e", "é"], "e\0 ", "e\0\u0301"],
])("in %s, %j gives another answer for %j than for %j", (locale, names, first, second) => {
  const { matchPrefix } = culture(locale).oneOf(names);
  for (let i = 0; i < 3; i++) expect(matchPrefix(first)).toEqual({ which: 0, length: 1 });
  expect(matchPrefix(second)).toEqual(new Oracle(locale, {}).oneOf(second, names));
  expect(matchPrefix(second)?.which).not.toBe(0);
});

test.each(["en", "hu", "vi", "hi", "ta", "th", "my", "km", "ko"])("month names in %s are learned once", (locale) => {
  const format = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
  const months = Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2013, month)));
  const { matchPrefix } = culture(locale, { sensitivity: "accent" }).oneOf(months);
  const readAll = (year) => months.map((month) => matchPrefix(`3 ${month.toUpperCase()} ${year}`, 2).which);
  for (let round = 0; round < 5; round++) readAll(2013);
  const learn = vi.spyOn(AnswerCache.prototype, "set");
  const known = vi.spyOn(AnswerCache.prototype, "get");
  expect(readAll(1999)).toEqual(months.map((_, i) => i));
  expect(learn).not.toHaveBeenCalled();
  expect(known.mock.results.map(({ value }) => value?.which)).toEqual(months.map((_, i) => i));
});

test("the remembered answers stay bounded, and right", () => {
  const learn = vi.spyOn(AnswerCache.prototype, "set");
  const { matchPrefix } = culture("en").oneOf(["ab"]);
  for (let i = 0; i < 4000; i++) {
    const ignorables = i.toString(2).replaceAll("0", "\u00ad").replaceAll("1", "\u200b");
    expect(matchPrefix(`a${ignorables}b${i}`)?.length).toBe(2 + ignorables.length);
  }
  expect(matchPrefix(`a${"\0".repeat(100_000)}b`)?.length).toBe(100_002);
  expect(learn.mock.contexts[0].answers.length).toBeLessThanOrEqual(32_768);
});
