import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { locales, material } from "../../test/material";
import { culture } from "../culture";
import { createKey } from "./create-key";

const optionSets = ["base", "accent", "case", "variant"].flatMap((sensitivity) =>
  [false, true].map((ignorePunctuation) => ({ sensitivity, ignorePunctuation })),
);

function lists(locale) {
  const [own, expansions, marks, ignorables] = material(locale);
  return fc
    .tuple(...[own, own, [...expansions, ...marks], ignorables].map((pieces) => fc.constantFrom(...pieces)))
    .chain((pieces) => fc.array(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }), { minLength: 14 }))
    .map((texts) => ["", "ß", "SS", "ss", ...texts]);
}

/** The pairs of `texts`, in their order, for which `holds` is false. */
const failing = (texts, holds) => texts.flatMap((a, i) => texts.slice(i).flatMap((b) => (holds(a, b) ? [] : [[a, b]])));

test.each(locales)("in %s, compare is a total order, and it and the keys agree with equals", (locale) => {
  const agrees = fc.property(fc.constantFrom(...optionSets), lists(locale), (options, texts) => {
    const { compare, equals } = culture(locale, options);
    const key = createKey(culture(locale, options));
    expect(texts.map(key)).toEqual(texts.map((text) => texts.find((other) => equals(text, other))));
    const sorted = texts.toSorted(compare);
    const twice = [...sorted, ...texts];
    expect(twice.map(createKey(culture(locale, options)))).toEqual(
      twice.map((text) => sorted.find((other) => equals(text, other))),
    );
    const isOrdered = (a, b) => (equals(a, b) ? compare(a, b) === 0 : compare(a, b) < 0 && compare(b, a) > 0);
    expect(failing(sorted, isOrdered)).toEqual([]);
    expect(failing(texts, (a, b) => (key(a) === key(b)) === equals(b, a))).toEqual([]);
  });
  fc.assert(agrees, { seed: locales.indexOf(locale), numRuns: 30 });
});

test.each([
  ["cs", ["cena", "hora", "chata"]],
  ["sv", ["Zorn", "Åberg", "Öst"]],
  ["de", ["Åberg", "Öst", "Zorn"]],
  ["fr-CA", ["cote", "côte", "coté", "côté"]],
  ["th", ["กา", "กา ขา", "กาก", "เกม", "ขา", "apple"]],
])("%s sorts %j", (locale, sorted) => {
  expect(sorted.toReversed().sort(culture(locale).compare)).toEqual(sorted);
});

test("equality does not depend on a prefix that both texts share", () => {
  const { equals } = culture("en", { ignorePunctuation: true });
  expect([equals("-\0\u0301", ""), equals("-\0", ""), equals("-\0\u0301", "-\0")]).toEqual([true, true, true]);
});

test.each([
  ["de", "accent", ["Maße", "MASSE", "Massé", "masse\u0301"], ["Maße", "Massé"]],
  ["tr", "accent", ["IŞIK", "ışık", "işik"], ["IŞIK", "işik"]],
  ["sv", "base", ["Åberg", "Aberg"], ["Åberg", "Aberg"]],
  ["de", "base", ["Łódź", "lodz"], ["Łódź"]],
])("in %s at %s, %j has the keys %j", (locale, sensitivity, names, keys) => {
  expect([...new Set(names.map(createKey(culture(locale, { sensitivity }))))]).toEqual(keys);
});

const english = culture("en", { sensitivity: "base" });
const COUNT = 3000;

test.each([
  ["rising", (i) => i, 1.1],
  ["falling", (i) => COUNT - i, 13],
  ["mixed", (i) => (i * 7919) % COUNT, 13],
])("%s names take few comparisons each, and are all found again", (_, numberOf, most) => {
  const names = Array.from({ length: COUNT }, (_, i) => `name ${10_000 + numberOf(i)}`);
  let comparisons = 0;
  function compare(a, b) {
    comparisons++;
    return english.compare(a, b);
  }
  const key = createKey({ ...english, compare, equals: (a, b) => compare(a, b) === 0 });
  expect(names.map(key)).toEqual(names);
  expect(comparisons / COUNT).toBeLessThan(most);
  expect(names.map((name) => key(name.toUpperCase()))).toEqual(names);
});

test("keys stay the same after a text whose weights are not known", () => {
  const key = createKey(culture("hi", { sensitivity: "accent" }));
  const names = ["Rene", "René", "Renè", "किताब"];
  // A vowel sign after a lone accent has no weight of its own in the tables.
  const odd = "\u0301\u093f";
  expect([...names, odd].map(key)).toEqual([...names, odd]);
  expect([...names, `\0${odd}`].map((name) => key(name.toUpperCase()))).toEqual([...names, odd]);
});

test("a user's own Culture is keyed by its equals, with no compare or a borrowed one", () => {
  const equals = (a, b) => english.equals(a.trim(), b.trim());
  for (const compare of [undefined, english.compare]) {
    expect(["", "a", " A", "b", " "].map(createKey({ ...english, equals, compare }))).toEqual(["", "a", "a", "b", ""]);
  }
  const compare = vi.fn();
  expect(["a", "A"].map(createKey({ ...english, compare }))).toEqual(["a", "a"]);
  expect(compare).not.toHaveBeenCalled();
});

test("a wrong argument is a TypeError that names it", () => {
  for (const wrong of ["de", undefined, {}]) expect(() => createKey(wrong)).toThrow(/^culture .*culture\("de"\)/);
  expect(() => createKey(english)(1)).toThrow(/^text /);
  expect(() => english.compare("a", null)).toThrow(TypeError);
});
