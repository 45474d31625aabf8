import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../test/arbitraries";
import * as s from "../index";

test.each([
  ["stripPrefix", ["Sammy", "Sam"], "my"],
  ["stripPrefix", ["😀", "\ud83d"], "😀"],
  ["stripPrefix", ["abc", []], "abc"],
  ["stripPrefix", ["http://foo.com", "HTTP://", s.ignoreAsciiCase], "foo.com"],
  ["stripPrefix", ["Straßenbahn", "STRASSE", s.ignoreCase], "nbahn"],
  ["stripSuffix", ["report.txt", ".txt"], "report"],
  ["stripSuffix", ["SIdId", "Id"], "SId"],
  ["stripSuffix", ["abc", ""], "abc"],
  ["stripSuffix", ["foobartes", "test"], "foobartes"],
  ["stripSuffix", ["prefixinfixsuffix", "suffix"], "prefixinfix"],
  ["stripSuffix", ["a.tar.gz", [".gz", ".tar.gz"]], "a"],
  ["stripSuffix", ["MyTESTtest", "TEST", s.ignoreCase], "MyTEST"],
  ["stripRepeatedSuffix", ["12345!!!!", "!!!"], "12345!"],
  ["stripRepeatedPrefix", ["hellohellogoodbyehello", "hello"], "goodbyehello"],
  ["stripRepeatedPrefix", ["abc", ""], "abc"],
  ["stripRepeatedPrefix", ["ababc", ["", "a", "b"]], "c"],
  ["stripSurrounding", ["(Hello world!)", "(", ")"], "Hello world!"],
  ["stripSurrounding", ['"', '"'], '"'],
  ["stripSurrounding", ['""', '"'], ""],
  ["stripSurrounding", ["(a", "(", ")"], "(a"],
  ["stripSurrounding", ["tetet", "tet"], "tetet"],
  ["stripSurrounding", ["ßaSS", "ss", undefined, s.ignoreCase], "a"],
  ["stripSurrounding", ["xaX", "x", s.ignoreCase], "a"],
  ["stripSurrounding", ["xa", "x", s.ignoreCase], "xa"],
  ["cutPrefix", ["v1.2", "v"], "1.2"],
  ["cutPrefix", ["1.2", "v"], null],
  ["cutPrefix", ["v", "v"], ""],
  ["cutPrefix", ["v", ""], "v"],
  ["cutPrefix", ["v", []], null],
  ["cutSuffix", ["Hauptstraße", ["WEG", "E", "STRASSE"], s.ignoreCase], "Haupt"],
  ["cutSuffix", ["abc", ""], "abc"],
  ["cutSuffix", ["😀", "\ude00"], null],
  ["ensureSuffix", ["docs", "/"], "docs/"],
  ["ensureSuffix", ["docs/", "/"], "docs/"],
  ["ensurePrefix", ["", "/"], "/"],
  ["ensurePrefix", ["a", ""], "a"],
  ["ensurePrefix", ["HTTP://a", "http://", s.ignoreCase], "HTTP://a"],
  ["cut", ["k=v=w", "="], ["k", "v=w"]],
  ["cut", ["k", "="], null],
  ["cut", ["aßb", "SS", s.ignoreCase], ["a", "b"]],
  ["cutLast", ["k=v=w", "="], ["k=v", "w"]],
])("%s example %#", (name, given, expected) => {
  expect(s[name](...given)).toEqual(expected);
});

test("the default comparison equals ordinal", () => {
  const property = fc.property(cases, ({ text, needles: [needle] }) => {
    expect(s.stripPrefix(text, needle)).toBe(s.stripPrefix(text, needle, s.ordinal));
  });
  fc.assert(property, { seed: 15, numRuns: 1000 });
});

test("repeated stripping is stripping until nothing changes", () => {
  const untilStable = (text, strip) => (strip(text) === text ? text : untilStable(strip(text), strip));
  const property = fc.property(
    cases,
    fc.constantFrom(undefined, s.ordinal, s.ignoreCase),
    ({ text, needles }, comparison) => {
      expect([
        s.stripRepeatedPrefix(text, needles, comparison),
        s.stripRepeatedSuffix(text, needles, comparison),
      ]).toEqual(
        [s.stripPrefix, s.stripSuffix].map((strip) =>
          untilStable(text, (rest) => strip(rest, needles, comparison ?? s.ordinal)),
        ),
      );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test("repeated stripping moves an offset through the one text", () => {
  const text = "ab".repeat(1000);
  const seen = [];
  const matchPrefix = (...given) => {
    seen.push(given[0]);
    return s.ordinal.matchPrefix(...given);
  };
  expect(s.stripRepeatedPrefix(text, "ab", { ...s.ordinal, matchPrefix })).toBe("");
  expect(seen).toEqual(Array(1001).fill(text));
});

test.each([
  [() => s.stripPrefix(undefined, "a"), /^text/],
  [() => s.stripPrefix("a", /a/), /^prefix .*a string or an array/],
  [() => s.stripSuffix("a", ["a", 1]), /^suffix\[1\]/],
  [() => s.stripSuffix("a", "a", true), /^comparison .*ignoreCase/],
  [() => s.stripPrefix("a", [], null), /^comparison/],
  [() => s.stripSurrounding("a", "a", {}), /^close/],
  [() => s.stripSurrounding("a", "a", s.ignoreCase, s.ordinal), /^close/],
  [() => s.cutPrefix("a", 1), /^prefix/],
  [() => s.cutSuffix(null, "a"), /^text/],
  [() => s.ensurePrefix("a", ["a"]), /^prefix/],
  [() => s.ensureSuffix("a", "a", "i"), /^comparison/],
  [() => s.cut("a", 1), /^separator/],
  [() => s.cutLast(1, "a"), /^text/],
])("%s is a TypeError", (call, words) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(words);
});
