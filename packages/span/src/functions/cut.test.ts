import { charSet } from "@selvage/whitespace";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../test/arbitraries";
import { cut, cutLast, ignoreCase, ordinal, replaceAll, span, split } from "../index";

test.each([
  [
    ["a AND b and ", " and ", ignoreCase],
    ["a", "b", ""],
  ],
  [
    ["a,b;;c😀d", charSet(",;😀")],
    ["a", "b", "", "c", "d"],
  ],
  [
    ["a,b", charSet(","), ordinal],
    ["a", "b"],
  ],
  [
    ["a1b", (codePoint) => codePoint === 0x31],
    ["a", "b"],
  ],
  [["😀", "\ud83d"], ["😀"]],
  [["abc", ""], ["abc"]],
  [["", ""], [""]],
  [["", ","], [""]],
])("split example %#", (given, expected) => {
  expect(split(...given)).toEqual(expected);
});

test("a set separates at any one member", () => {
  expect(cut("key: a=b", charSet(":="))).toEqual(["key", " a=b"]);
  expect(cutLast("a/b\\c", charSet("/\\"))).toEqual(["a/b", "c"]);
  const property = fc.property(cases, ({ text, needles: [members], start, end }) => {
    const codePoints = new Set(Array.from(members, (char) => char.codePointAt(0)));
    const slice = text.slice(start, end);
    const fields = [""];
    for (const char of slice) {
      if (codePoints.has(char.codePointAt(0))) fields.push("");
      else fields[fields.length - 1] += char;
    }
    const view = span(text, start, end);
    expect([split(slice, codePoints), Array.from(view.split(codePoints), String)]).toEqual([fields, fields]);
    const chars = [...slice];
    const isMember = (char) => codePoints.has(char.codePointAt(0));
    const around = (i) => (i < 0 ? null : [chars.slice(0, i).join(""), chars.slice(i + 1).join("")]);
    const expected = [around(chars.findIndex(isMember)), around(chars.findLastIndex(isMember))];
    expect([cut(slice, codePoints), cutLast(slice, codePoints)]).toEqual(expected);
    expect([view.cut(codePoints), view.cutLast(codePoints)].map((pair) => pair?.map(String) ?? null)).toEqual(expected);
  });
  fc.assert(property, { seed: 12, numRuns: 1000 });
});

test("split and replaceAll agree with findAll", () => {
  const property = fc.property(
    cases,
    fc.constantFrom(ordinal, ignoreCase),
    ({ text, needles: [needle] }, comparison) => {
      const matches = [...comparison.findAll(text, needle)];
      const fields = [...matches, { start: text.length }].map(({ start }, i) => text.slice(matches[i - 1]?.end, start));
      expect(split(text, needle, comparison)).toEqual(fields);
      expect(replaceAll(text, needle, "$&", comparison)).toBe(fields.join("$&"));
      expect(replaceAll(text, needle, (matched) => matched, comparison)).toBe(text);
    },
  );
  fc.assert(property, { seed: 13, numRuns: 1000 });
});

test("a replacement function gets the match, and may change it or search again", () => {
  const replacement = (matched, match) => {
    const label = `[${match.start}:${replaceAll(matched, "A", "_", ignoreCase)}]`;
    match.end = 0;
    return label;
  };
  expect(replaceAll("İ Straße, STRASSE", "strasse", replacement, ignoreCase)).toBe("İ [2:Str_ße], [10:STR_SSE]");
});

test("matches of no length are ignored, even if a comparison gives the same one forever", () => {
  const stuck = {
    ...ordinal,
    *findAll(text, _needle, start = 0, end = text.length) {
      for (;;) {
        const match = { start, end: start < end && text[start] === "," ? start + 1 : start };
        start = match.end;
        yield match;
      }
    },
  };
  expect(split("a😀,b,", "x", stuck)).toEqual(["a😀", "b", ""]);
  expect(Array.from(span("a,b,c", 0, 3).split("x", stuck), String)).toEqual(["a", "b"]);
  expect(replaceAll("a,,b", "x", "-", stuck)).toBe("a--b");
  expect(replaceAll("a,b", "", "-", stuck)).toBe("a,b");
});

test("a comparison gets the whole text, once, so that it can look around a match", () => {
  const calls = [];
  const spy = {
    ...ordinal,
    findAll(...given) {
      calls.push(given);
      return ordinal.findAll(...given);
    },
  };
  split("a,b,c", ",", spy);
  replaceAll("a,b,c", ",", "", spy);
  Array.from(span("a,b,c", 1).split(",", spy));
  expect(calls).toEqual([0, 0, 1].map((start) => ["a,b,c", ",", start, 5]));
});

test.each([
  [() => split("a", /a/), /^separator .*charSet/],
  [() => split(1, charSet(",")), /^text/],
  [() => split("a", ",", 2), /^comparison/],
  [() => split("axb", charSet("X"), ignoreCase), /does not apply to a set/],
  [() => span("axb").cut(charSet("X"), ignoreCase), /does not apply to a set/],
  [() => replaceAll("a", /a/, ""), /^needle/],
  [() => replaceAll("a", "b"), /^replacement/],
  [() => replaceAll("a", "a", () => {}), /^the result of replacement/],
])("%s is a TypeError", (call, words) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(words);
});
