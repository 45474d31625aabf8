import fc from "fast-check";
import { expect, test } from "vitest";
import { nextTextElement, previousTextElement } from "./text-elements";

test("steps over whole text elements, and stops at the ends", () => {
  expect([nextTextElement("e\u0301x", 0), previousTextElement("a🇩🇪🇫🇷", 9)]).toEqual([2, 5]);
  expect([nextTextElement("\r\n", 0), nextTextElement("ab", 2), previousTextElement("ab", 0)]).toEqual([2, 2, 0]);
  expect([nextTextElement("", 0), previousTextElement("", 0)]).toEqual([0, 0]);
});

test("agrees with Intl.Segmenter at every offset", () => {
  const pieces =
    "a|я|©|\r|\n|\0|\u0301|\u0483|\u200c|\u200d|\u0600|👩|🏽|🇩|🇪|क|\u094d|\u093f|ᄀ|\u1161|\u11a8|가|\ud83d|\udc69";
  const texts = fc.array(fc.constantFrom(...pieces.split("|")), { maxLength: 12 }).map((parts) => parts.join(""));
  const segmenter = new Intl.Segmenter("en");
  const agrees = fc.property(texts, (text) => {
    const boundaries = [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
    const offsets = Array.from({ length: text.length + 1 }, (_, offset) => offset);
    expect(offsets.map((offset) => [previousTextElement(text, offset), nextTextElement(text, offset)])).toEqual(
      offsets.map((offset) => [
        boundaries.findLast((at) => at < offset) ?? 0,
        boundaries.find((at) => at > offset) ?? offset,
      ]),
    );
  });
  fc.assert(agrees, { seed: 1, numRuns: 5000 });
});

test("walks a million units of flags or marks, either way", () => {
  const count = (text, step, from, to) => {
    let steps = 0;
    for (let at = from; at !== to; at = step(text, at)) steps++;
    return steps;
  };
  for (const [text, elements] of [
    [`${"🇩🇪".repeat(250_000)}🇫`, 250_001],
    [`a${"\u0301".repeat(1e6)}b`, 2],
  ]) {
    expect(count(text, nextTextElement, 0, text.length)).toBe(elements);
    expect(count(text, previousTextElement, text.length, 0)).toBe(elements);
  }
});

test("a run of flags in one text says nothing about another", () => {
  const [even, odd] = [`🇩${"🇩".repeat(500)}`, `ab${"🇩".repeat(500)}`];
  expect([even, odd, even, odd].map((text) => nextTextElement(text, 800))).toEqual([804, 802, 804, 802]);
});

test("refuses bad arguments", () => {
  expect(() => nextTextElement("a", 2)).toThrow(RangeError);
  expect(() => previousTextElement("a")).toThrow(TypeError);
  expect(() => nextTextElement(1, 0)).toThrow(TypeError);
});
