import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../test/arbitraries";
import * as s from "../index";

const { span } = s;
const range = (view) => [view.start, view.end];

test("a span knows where it lies", () => {
  const view = span(" http://foo.com ").trim().stripPrefix("http://").stripSuffix(".com");
  expect([view.text, ...range(view), view.length, view.isEmpty, `${view}`]).toEqual([
    " http://foo.com ",
    8,
    11,
    3,
    false,
    "foo",
  ]);
  expect(range(view.slice(1))).toEqual([9, 11]);
  expect(view.slice(1, 1).isEmpty).toBe(true);
  expect(String(span("abcdef", 1, 3).stripPrefix("bcd"))).toBe("bc");
});

test("a span cannot be changed", () => {
  const view = span("abc");
  expect(() => Object.assign(view, { start: 1 })).toThrow(TypeError);
  expect(view.start).toBe(0);
});

test("comparisons look no further than the span", () => {
  const view = span("<Straße>", 1, 7);
  expect([view.equals("STRASSE", s.ignoreCase), view.equals(span("Straße")), view.equals("Straß")]).toEqual([
    true,
    true,
    false,
  ]);
  expect([
    view.startsWith("Str"),
    view.startsWith("Straße>"),
    view.endsWith("SSE", s.ignoreCase),
    view.endsWith(">"),
  ]).toEqual([true, false, true, false]);
});

test("each method acts as its function does on the slice, and returns the same span if it takes nothing", () => {
  const names = ["stripPrefix", "stripSuffix", "stripRepeatedPrefix", "stripRepeatedSuffix"];
  const property = fc.property(
    cases,
    fc.constantFrom(undefined, s.ignoreCase),
    ({ text, needles, start, end }, comparison) => {
      const view = span(text, start, end);
      const slice = text.slice(start, end);
      const calls = [...names.map((name) => [name, needles]), ["stripSurrounding", needles[0], needles[1]]];
      for (const [name, ...given] of calls) {
        const expected = s[name](slice, ...given, comparison);
        const next = view[name](...given, comparison);
        expect([String(next), next === view]).toEqual([expected, expected === slice]);
      }
      for (const name of ["cut", "cutLast"]) {
        expect(view[name](needles[0], comparison)?.map(String) ?? null).toEqual(s[name](slice, needles[0], comparison));
      }
    },
  );
  fc.assert(property, { seed: 8, numRuns: 2000 });
  const tidy = span("abc");
  expect([tidy.trim(), tidy.slice()].map((next) => next === tidy)).toEqual([true, true]);
});

test("split and lines equal the built-in split", () => {
  const text = fc.string({ unit: fc.constantFrom("a", ",", "\r", "\n", "\u2028") });
  const property = fc.property(text, text, text, (before, middle, after) => {
    const view = span(before + middle + after, before.length, before.length + middle.length);
    const lines = middle.split(/\r\n|\r|\n/);
    if (lines.at(-1) === "") lines.pop();
    expect(Array.from(view.lines(), String)).toEqual(lines);
    expect(Array.from(view.split(","), String)).toEqual(middle.split(","));
  });
  fc.assert(property, { seed: 9, numRuns: 2000 });
  expect(Array.from(span("a\r\n\nb\rc\n").lines(), range)).toEqual([
    [0, 1],
    [3, 3],
    [4, 5],
    [6, 7],
  ]);
  expect(Array.from(span("aßbSSc").split("ss", s.ignoreCase), String)).toEqual(["a", "b", "c"]);
  expect(Array.from(span("ab").split(""), String)).toEqual(["ab"]);
});

test("find and includes look only inside the span, and give offsets into the text", () => {
  expect(range(span("xx a=b", 3).find("B", s.ignoreCase))).toEqual([5, 6]);
  expect(range(span("abc", 1).find(""))).toEqual([1, 1]);
  expect(span("abc", 1, 2).find("bc")).toBeNull();
  expect([span("a b", 1).includes("a"), span("a b", 1).includes("B", s.ignoreCase)]).toEqual([false, true]);
});

test("isBlank", () => {
  expect([span("a b", 1, 2), span(""), span("\u0085"), span("a b", 1)].map((view) => view.isBlank())).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test("a span shows its own text in JSON and in a log", () => {
  expect(JSON.stringify(span("a b", 2))).toBe('"b"');
  expect(inspect([span("a b\x1b", 2)])).toBe("[ Span(2, 4) 'b\\x1B' ]");
});

test("stripSurrounding takes its comparison last", () => {
  expect(range(span("xaX").stripSurrounding("x", s.ignoreCase))).toEqual([1, 2]);
});

test("split is lazy", () => {
  let found = 0;
  function* findAll(...given) {
    for (const match of s.ordinal.findAll(...given)) {
      found++;
      yield match;
    }
  }
  const [first] = span("a,b,c,d").split(",", { ...s.ordinal, findAll });
  expect([String(first), found]).toEqual(["a", 1]);
});

test.each([
  [() => span("abc", 2, 9), RangeError],
  [() => span("abc", 1).slice(0, 3), RangeError],
  [() => span("abc").slice(-1), RangeError],
  [() => span(["a"]), TypeError],
  [() => span("abc").split(1), TypeError],
  [() => span("1").equals(1), TypeError],
])("%s is refused", (call, type) => {
  expect(call).toThrow(type);
});
