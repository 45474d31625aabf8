import fc from "fast-check";
import { expect, test } from "vitest";
import { referenceElements, texts } from "../../test/elements";
import { truncate } from "./truncate";

const columns = (element) => (element < " " ? 0 : element < "\x80" ? 1 : 2);

test.each([
  ["ab🇩🇪cd", 3, undefined, "ab🇩🇪"],
  ["ab🇩🇪cd", 5, { by: "utf-16" }, "ab"],
  ["añ😀", 6, { by: "utf-8" }, "añ"],
  ["\ud83d\ud83d", 5, { by: "utf-8" }, "\ud83d"],
  ["abcde", 5, { ellipsis: "…" }, "abcde"],
  ["abcdef", 5, { ellipsis: "…" }, "abcd…"],
  ["abcdef", 5, { ellipsis: "…", by: "utf-8" }, "ab…"],
  ["abcdef", 3, { ellipsis: "..." }, "..."],
  ["abcdef", 2, { ellipsis: "..." }, "ab"],
  ["abc", 0, {}, ""],
  ["abc", Infinity, { by: "utf-8" }, "abc"],
  ["a日本語", 4.5, { by: columns }, "a日"],
])("%j cut to %d with %j is %j", (text, limit, options, result) => {
  expect(truncate(text, limit, options)).toBe(result);
});

test("gives the longest start that fits", () => {
  const units = [
    ["elements", () => 1],
    ["utf-16", (element) => element.length],
    ["utf-8", (element) => new TextEncoder().encode(element).length],
    [columns, columns],
  ];
  const ellipses = fc.constantFrom("", "…", "...", "👩\u200d🔬");
  const agrees = fc.property(
    texts,
    fc.nat(16),
    fc.constantFrom(...units),
    ellipses,
    (text, limit, [by, size], ellipsis) => {
      const total = (elements) => elements.reduce((sum, element) => sum + size(element), 0);
      const kept = referenceElements(text);
      const mark = total(kept) > limit && total(referenceElements(ellipsis)) <= limit ? ellipsis : "";
      while (total([...kept, ...referenceElements(mark)]) > limit) kept.pop();
      expect(truncate(text, limit, { by, ellipsis })).toBe(kept.join("") + mark);
    },
  );
  fc.assert(agrees, { seed: 4, numRuns: 5000 });
});

test("measures no more of a long text than the limit needs", () => {
  let calls = 0;
  expect(truncate("a".repeat(1e6), 3, { by: () => Math.sign(++calls) })).toBe("aaa");
  expect(calls).toBe(4);
});

test.each([
  [() => truncate("a", -1), RangeError, "limit is -1"],
  [() => truncate("a", 1.5), RangeError, "a whole number"],
  [() => truncate("a", NaN), RangeError, "limit is NaN"],
  [() => truncate("a"), TypeError, "limit has the wrong type"],
  [() => truncate("a", 1, "…"), TypeError, '{ by: "utf-8", ellipsis: "…" }'],
  [() => truncate("a", 1, { by: "bytes" }), RangeError, '"utf-8"'],
  [() => truncate("a", 1, { by: 8 }), TypeError, "by has the wrong type"],
  [() => truncate("a", 1, { by: () => undefined }), TypeError, "the result of by"],
  [() => truncate("a", 1, { by: () => -1 }), RangeError, "the result of by is -1"],
  [() => truncate("a", 1, { ellipsis: true }), TypeError, "ellipsis"],
  [() => truncate(1, 1), TypeError, "text"],
])("refuses %s", (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(message);
});
