import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { members } from "../test/plain";
import { charSet, except, not } from "./char-set";
import { controls, lineBreaks, unicodeWhitespace } from "./sets";

test.each([
  ["nothing", [], []],
  ["an empty string", [""], []],
  ["a string's code points and a range", ["😀", [0x61, 0x63]], [0x61, 0x62, 0x63, 0x1f600]],
  ["a lone surrogate", ["\ud83d"], [0xd83d]],
  ["the last code point", [[0x10ffff, 0x10ffff]], [0x10ffff]],
  ["a set and a predicate", [charSet("b"), (c) => c === 0x2000], [0x62, 0x2000]],
  ["a stateful expression", [/[a-c]/gy], [0x61, 0x62, 0x63]],
  ["an expression from another realm", [runInNewContext("/[x😀]/u")], [0x78, 0x1f600]],
  ["anything with has", [new Set([1, 2])], [1, 2]],
])("charSet of %s", (_, parts, expected) => {
  expect(members(charSet(...parts))).toEqual(expected);
});

test("unions, differences and complements agree with their definitions", () => {
  const codePoint = fc.oneof(fc.nat(0x300), fc.integer({ min: 0xff00, max: 0x10100 }));
  const range = fc.tuple(codePoint, fc.nat(40)).map(([first, more]) => [first, first + more]);
  const within = (ranges, c) => ranges.some(([first, last]) => c >= first && c <= last);
  const property = fc.property(fc.array(range), fc.array(range), fc.boolean(), (a, b, asPredicate) => {
    const [setA, setB] = [charSet(...a), asPredicate ? (c) => within(b, c) : charSet(...b)];
    const derived = [charSet(setA, setB), except(setA, setB), except(setB, setA), not(setB)];
    for (const c of [...a, ...b].flatMap(([first, last]) => [Math.max(0, first - 1), first, last, last + 1])) {
      const [inA, inB] = [within(a, c), within(b, c)];
      expect(derived.map((set) => set.has(c))).toEqual([inA || inB, inA && !inB, inB && !inA, !inB]);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a predicate is asked once about a code point, however deep it lies", () => {
  const predicate = vi.fn((c) => c === 7);
  const set = not(except(charSet(predicate, controls), lineBreaks));
  expect([7, 0x61, 7, 0x61].map(set.has)).toEqual([false, true, false, true]);
  expect(predicate.mock.calls).toEqual([[0x61]]);
});

test("what is no code point is in no set", () => {
  for (const set of [controls, not(unicodeWhitespace)]) {
    expect([-1, 0.5, Number.NaN, 0x110000].map(set.has)).toEqual([false, false, false, false]);
    expect(() => set.has(" ")).toThrow(TypeError);
  }
});

test.each([
  [() => charSet("a", 32), TypeError, "parts[1]"],
  [() => charSet(null), TypeError, "parts[0]"],
  [() => charSet(["a", "z"]), TypeError, "parts[0][0]"],
  [() => charSet([1, 2, 3]), TypeError, "[first, last]"],
  [() => charSet([9, 1]), RangeError, "parts[0][1] is 1"],
  [() => charSet([0, 0x110000]), RangeError, "parts[0][1]"],
  [() => except(controls, "\n"), TypeError, /^other.*charSet/],
  [() => not("a"), TypeError, /^set.*charSet/],
])("%s is refused", (call, type, words) => {
  expect(call).toThrow(type);
  expect(call).toThrow(words);
});
