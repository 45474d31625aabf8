import { culture } from "@selvage/collate";
import { ignoreCase } from "@selvage/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createFilter, highlight, lenient, wholeWords, wordStarts } from "../src";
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
