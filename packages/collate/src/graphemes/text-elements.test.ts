import fc from "fast-check";
import { expect, test } from "vitest";
import { texts } from "../../test/elements";
import {
  countTextElements,
  nextTextElement,
  previousTextElement,
  sliceTextElements,
  textElements,
} from "./text-elements";

test("lists, counts and slices whole text elements", () => {
  const elements = ["e\u0301", "🇩🇪", "\r\n", "👩\u200d🔬", "क्षि", "\ud83d"];
  expect([...textElements(elements.join(""))]).toEqual(elements);
  expect(["", "한국어".normalize("NFD"), "🇩🇪🇫🇷🇩"].map(countTextElements)).toEqual([0, 3, 3]);
  expect(sliceTextElements("a🇩🇪e\u0301z", 1, 3)).toBe("🇩🇪e\u0301");
});

test("slices as an array of the elements does", () => {
  const index = fc.oneof(
    fc.integer({ min: -8, max: 8 }),
    fc.constantFrom(undefined, -0.5, 1.5, -1.5, NaN, Infinity, -Infinity),
  );
  const agrees = fc.property(texts, index, index, (text, start, end) => {
    expect(sliceTextElements(text, start, end)).toBe([...textElements(text)].slice(start, end).join(""));
  });
  fc.assert(agrees, { seed: 3, numRuns: 3000 });
});

test("steps over whole text elements, and stops at the ends", () => {
  expect([nextTextElement("e\u0301x", 0), previousTextElement("a🇩🇪🇫🇷", 9)]).toEqual([2, 5]);
  expect([nextTextElement("\r\n", 0), nextTextElement("ab", 2), previousTextElement("ab", 0)]).toEqual([2, 2, 0]);
  expect([nextTextElement("", 0), previousTextElement("", 0)]).toEqual([0, 0]);
});

test("agrees with Intl.Segmenter at every offset", () => {
  const segmenter = new Intl.Segmenter("en");
  const agrees = fc.property(texts, (text) => {
    const boundaries = [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
    expect(Array.from(textElements(text))).toEqual(Array.from(segmenter.segment(text), ({ segment }) => segment));
    const offsets = Array.from({ length: text.length + 1 }, (_, offset) => offset);
    expect(offsets.map((offset) => [previousTextElement(text, offset), nextTextElement(text, offset)])).toEqual(
      offsets.map((offset) => [
        boundaries.findLast((at) => at < offset) ?? 0,
        boundaries.find((at) => at > offset) ?? offset,
      ]),
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test("walks long runs of flags, marks or joiners, either way", () => {
  const count = (text, step, from, to) => {
    let steps = 0;
    for (let at = from; at !== to; at = step(text, at)) steps++;
    return steps;
  };
  for (const [text, elements] of [
    [`${"🇩🇪".repeat(100_000)}🇫`, 100_001],
    [`a${"\u0301".repeat(2e5)}b`, 2],
    [`${"👩\u200d".repeat(60_000)}👩`, 1],
    [`${"\u200d".repeat(2e5)}👩`, 2],
    [`क${"\u094d".repeat(2e5)}क`, 1],
  ]) {
    expect(countTextElements(text)).toBe(elements);
    expect(count(text, nextTextElement, 0, text.length)).toBe(elements);
    expect(count(text, previousTextElement, text.length, 0)).toBe(elements);
  }
});

test("walks back along two runs of flags in turn", () => {
  const texts = ["🇺🇸", "🇩🇪"].map((flag) => flag.repeat(100_000));
  let offsets = texts.map((text) => text.length);
  for (let step = 1; step < 100_000; step++) offsets = texts.map((text, i) => previousTextElement(text, offsets[i]));
  expect(offsets).toEqual([4, 4]);
});

test("a run of flags in one text says nothing about another", () => {
  const [even, odd] = [`🇩${"🇩".repeat(500)}`, `ab${"🇩".repeat(500)}`];
  expect([even, odd, even, odd].map((text) => nextTextElement(text, 800))).toEqual([804, 802, 804, 802]);
});

test("refuses bad arguments", () => {
  expect(() => nextTextElement("a", 2)).toThrow(RangeError);
  expect(() => previousTextElement("a")).toThrow(TypeError);
  expect(() => nextTextElement(1, 0)).toThrow(TypeError);
  expect(() => textElements(null)).toThrow(TypeError);
  expect(() => countTextElements(["a"])).toThrow(TypeError);
  expect(() => sliceTextElements("ab", "1")).toThrow("start has the wrong type (string)");
});
