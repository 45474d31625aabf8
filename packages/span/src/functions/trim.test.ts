import { asciiWhitespace, charSet, controls, unicodeWhitespace, zeroWidth } from "@selvage/whitespace";
import fc from "fast-check";
import { expect, test } from "vitest";
import { skipEnd, skipStart, span, trim, trimEnd, trimStart } from "../index";

test.each([
  [trim, "\u0085 x\ufeff ", undefined, "x\ufeff"],
  [trim, "\0 name\0\0", charSet(unicodeWhitespace, controls), "name"],
  [trim, "\ufeffB\u200bB\u200b", zeroWidth, "B\u200bB"],
  [trim, "\u3000text ", asciiWhitespace, "\u3000text"],
  [trim, "𠮷text𠮷", charSet("𠮷"), "text"],
  [trim, " a ", charSet(""), " a "],
  [trimStart, "Sammy", charSet("Sam"), "y"],
  [trimStart, "😁x", charSet("😀"), "😁x"],
  [trimEnd, "x😀", charSet("\ude00"), "x😀"],
])("example %#", (run, text, set, expected) => {
  expect(run(text, set)).toBe(expected);
});

test("sides", () => {
  const trimmed = ["none", "start", "end", "both"].map((side) => trim("1a1", (c) => c === 0x31, side));
  expect(trimmed).toEqual(["1a1", "a1", "1a", "a"]);
  expect(() => trim("a", undefined, "left")).toThrow('"start"');
});

test("offsets are into the whole text", () => {
  expect([skipStart("a,  b  ,c", undefined, 2, 7), skipEnd("a,  b  ,c", undefined, 2, 7)]).toEqual([4, 5]);
  expect(() => skipStart("a", undefined, 2)).toThrow(RangeError);
  expect(() => skipEnd("a", undefined, 0, "1")).toThrow(TypeError);
});

test.each([trim, trimStart, trimEnd, skipStart, skipEnd, (text, set) => span(text).trimEnd(set)])(
  "a bare string is refused, with both fixes (%#)",
  (run) => {
    for (const text of ["report.txt", ""]) {
      expect(() => run(text, ".txt")).toThrow(TypeError);
      expect(() => run(text, ".txt")).toThrow(/charSet\("…"\).*stripPrefix or stripSuffix/);
    }
  },
);

test("the default set is Unicode's whitespace at every unit", () => {
  const wrong = [];
  for (let unit = 0; unit <= 0xffff; unit++) {
    const char = String.fromCharCode(unit);
    const text = `${char} x ${char}`;
    const [start, end] = unicodeWhitespace.has(unit) ? [2, 3] : [0, 5];
    if (trim(text) !== text.slice(start, end) || skipStart(text) !== start || skipEnd(text) !== end) wrong.push(unit);
  }
  expect(wrong).toEqual([]);
});

test("every scanner equals the plain version", () => {
  const chars = [" ", "\n", "\u0085", "\u3000", "\ufeff", "a", "😀", "\ud83d", "\ude00"];
  const text = fc.string({ unit: fc.constantFrom(...chars), maxLength: 8 });
  const set = fc.option(
    fc.subarray(chars).map((some) => charSet(...some)),
    { nil: undefined, freq: 2 },
  );
  const property = fc.property(text, set, fc.nat(2), fc.nat(2), (text, set, front, back) => {
    const start = Math.min(front, text.length);
    const end = Math.max(start, text.length - back);
    const slice = text.slice(start, end);
    const points = [...slice];
    const kept = points.map((char) => !(set ?? unicodeWhitespace).has(char.codePointAt(0)));
    const [first, last] = [kept.includes(true) ? kept.indexOf(true) : kept.length, kept.lastIndexOf(true) + 1];
    const [tail, head, middle] = [points.slice(first), points.slice(0, last), points.slice(first, last)].map((some) =>
      some.join(""),
    );

    expect([trimStart(slice, set), trimEnd(slice, set), trim(slice, set)]).toEqual([tail, head, middle]);
    expect([skipStart(text, set, start, end), skipEnd(text, set, start, end)]).toEqual([
      end - tail.length,
      start + head.length,
    ]);
    const view = span(text, start, end);
    expect([view.trimStart(set), view.trimEnd(set), view.trim(set)].map(String)).toEqual([tail, head, middle]);
  });
  fc.assert(property, { seed: 6, numRuns: 4000 });
});

test("a trim asks about each character once at most", () => {
  let asked = 0;
  const isSpace = (c) => ++asked > 0 && c === 0x20;
  trim(`${" ".repeat(1000)}a${" ".repeat(1000)}b${" ".repeat(1000)}`, isSpace);
  expect(asked).toBe(2002);
});

test("the error from map(trim) names the index as the cause", () => {
  expect(() => [" a "].map(trim)).toThrow(/^set .*map pass an index/);
});
