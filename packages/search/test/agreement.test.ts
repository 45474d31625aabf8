import { ordinal } from "@selvage/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight, lenient, wholeWords, wordStarts } from "../src";
import { isWordEdge } from "../src/boundaries/word-edges";
import { locale, runs, textAndNeedle } from "./arbitraries";
import { boundariesOf, plainMatches } from "./plain";

const wrappers = { none: (comparison) => comparison, start: wordStarts, both: wholeWords };
const edges = fc.constantFrom("none", "start", "both");

function answers(comparison, text, needle, start, end) {
  return {
    find: comparison.find(text, needle, start, end),
    last: comparison.findLast(text, needle, start, end)?.start,
    all: [...comparison.findAll(text, needle, start, end)],
    prefix: comparison.matchPrefix(text, needle, start, end),
    suffix: comparison.matchSuffix(text, needle, start, end),
  };
}

function plainAnswers(matches, offset, length) {
  const all = [];
  for (const { start, end } of matches) {
    if (start + offset >= (all.at(-1)?.end ?? 0)) all.push({ start: start + offset, end: end + offset });
  }
  return {
    find: all[0] ?? null,
    last: matches.length > 0 ? matches.at(-1).start + offset : undefined,
    all,
    prefix: Math.max(-1, ...matches.filter((match) => match.isPrefix).map((match) => match.end)),
    suffix: Math.max(-1, ...matches.filter((match) => match.isSuffix).map((match) => length - match.start)),
  };
}

test("lenient agrees with the plain version, in any range", () => {
  const property = fc.property(
    textAndNeedle,
    locale,
    edges,
    fc.nat(3),
    fc.nat(3),
    ([text, needle], tag, edge, a, b) => {
      const start = Math.min(a, text.length);
      const end = Math.max(start, text.length - b);
      const matches = plainMatches(tag, edge, text.slice(start, end), needle);
      const empty = { find: { start, end: start }, last: end, all: [], prefix: 0, suffix: 0 };
      expect(answers(wrappers[edge](lenient(tag)), text, needle, start, end)).toEqual(
        matches ? plainAnswers(matches, start, end - start) : empty,
      );
    },
  );
  fc.assert(property, runs(700));
});

test("word searches on an exact comparison keep the matches at edges, and only those", () => {
  const property = fc.property(textAndNeedle, fc.constantFrom("start", "both"), ([text, needle], edge) => {
    fc.pre(needle !== "");
    const matches = [];
    for (let start = 0; start < text.length; start++) {
      const end = start + ordinal.matchPrefix(text, needle, start);
      if (end < start || !isWordEdge(text, start) || (edge === "both" && !isWordEdge(text, end))) continue;
      matches.push({ start, end, isPrefix: start === 0, isSuffix: end === text.length });
    }
    expect(answers(wrappers[edge](ordinal), text, needle)).toEqual(plainAnswers(matches, 0, text.length));
  });
  fc.assert(property, runs(300));
});

test("highlights are in order, apart, inside the text and on text-element boundaries", () => {
  const comparisons = fc.constantFrom(lenient(), lenient("de"), wordStarts(lenient()), wholeWords(lenient()));
  const property = fc.property(textAndNeedle, comparisons, ([text, query], comparison) => {
    const offsets = (highlight(text, query, comparison) ?? []).flatMap(({ start, end }) => [start, end]);
    expect(offsets).toEqual(boundariesOf(text).filter((boundary) => offsets.includes(boundary)));
  });
  fc.assert(property, runs(250));
});

test("composed and decomposed text have the same matches", () => {
  const property = fc.property(textAndNeedle, locale, ([text, needle], tag) => {
    const found = (form, needleForm) => {
      const written = text.normalize(form);
      const matches = [...lenient(tag).findAll(written, needle.normalize(needleForm))];
      return matches.map(({ start, end }) => written.slice(start, end).normalize());
    };
    expect(found("NFD", "NFC")).toEqual(found("NFC", "NFD"));
  });
  fc.assert(property, runs(250));
});

test("each character that has other forms or cases equals them", () => {
  const { equals } = lenient();
  const different = [];
  for (let code = 0; code < 0x1f000; code++) {
    const char = String.fromCodePoint(code);
    // The iota subscript is an accent, but its capital is a letter.
    const cases = char.normalize("NFD").includes("\u0345") ? [] : [char.toLowerCase(), char.toUpperCase()];
    if ([char.normalize("NFD"), ...cases].some((form) => form !== char && !equals(char, form))) different.push(char);
  }
  expect(different).toEqual([]);
});
