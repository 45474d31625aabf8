import { culture } from "@selvage/collate";
import { ignoreCase } from "@selvage/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createFilter, highlight, lenient, wholeWords, wordStarts } from "../src";
import { MANY_RESULTS } from "../src/filter/key-ranges";
import { inOneAlphabet, locale, runs } from "./arbitraries";

const wrappers = { none: (comparison) => comparison, start: wordStarts, both: wholeWords };
const edges = fc.constantFrom("none", "start", "both");

const itemsAndQuery = inOneAlphabet((string) =>
  fc.tuple(fc.array(string(6), { maxLength: 70, size: "max" }), string(3)),
);

test("the filter's index agrees with comparing each item", () => {
  const property = fc.property(itemsAndQuery, locale, edges, fc.nat(12), ([items, query], tag, edge, limit) => {
    // A word search on a copy can cut "゛" from its kana, so it ranks a term that starts with a voicing mark higher.
    fc.pre(!/(?:^| )\u0306*(?:゛|\uff9e|\u3099)/.test(query));
    const comparison = wrappers[edge](lenient(tag));
    const filter = createFilter(items, { comparison });
    // A copy is not recognised as lenient, so it gets no index.
    const expected = createFilter(items, { comparison: { ...comparison } })(query);
    expect(filter(query)).toEqual(expected);
    expect(filter(query, limit)).toEqual(expected.slice(0, limit));
  });
  fc.assert(property, runs(200));
});

test("the filter gives the items and ranges that highlight gives", () => {
  const comparisons = fc.constantFrom(
    lenient(),
    wholeWords(lenient()),
    ignoreCase,
    culture("en", { sensitivity: "base" }),
  );
  const property = fc.property(itemsAndQuery, comparisons, ([items, query], comparison) => {
    const expected = items.map((item, index) => ({ item, index, ranges: highlight(item, query, comparison) }));
    const results = createFilter(items, { comparison })(query).sort((a, b) => a.index - b.index);
    expect(results).toEqual(expected.filter(({ ranges }) => ranges !== null));
  });
  fc.assert(property, runs(100));
});

test("many results have the ranges that highlight gives, at each query", () => {
  const textsAndQueries = inOneAlphabet((string) => fc.tuple(string(14), fc.array(string(3), { maxLength: 4 })));
  const property = fc.property(textsAndQueries, ([text, queries]) => {
    const filter = createFilter(Array(MANY_RESULTS).fill(text));
    for (const query of queries) expect(filter(query).at(-1)?.ranges ?? null).toEqual(highlight(text, query));
  });
  fc.assert(property, runs(250));
});

test("a very long text among many results has its ranges", () => {
  const filter = createFilter([...Array(MANY_RESULTS).fill("b"), `${"a".repeat(70_000)}b`]);
  expect(filter("b").at(-1).ranges).toEqual([{ start: 70_000, end: 70_001 }]);
});
