import fc from "fast-check";
import { expect, test } from "vitest";
import { referenceElements, texts } from "../../test/elements";
import { boundaryAfter, boundaryAtOrBefore, boundaryBefore, countGraphemes, isBoundary } from "./boundaries";

test("agrees with unicode-segmenter at every offset of any part of a text", () => {
  const agrees = fc.property(texts, fc.nat(3), fc.nat(3), (text, front, back) => {
    const start = Math.min(front, text.length);
    const end = Math.max(start, text.length - back);
    const edges = [start];
    for (const element of referenceElements(text.slice(start, end))) edges.push(edges.at(-1) + element.length);
    expect(countGraphemes(text.slice(start, end))).toBe(edges.length - 1);

    const offsets = Array.from({ length: end - start + 1 }, (_, i) => start + i);
    const found = offsets.map((at) => [
      isBoundary(text, start, end, at),
      boundaryAtOrBefore(text, start, end, at),
      at > start ? boundaryBefore(text, start, end, at) : undefined,
      at < end ? boundaryAfter(text, start, end, at) : undefined,
    ]);
    const wanted = offsets.map((at) => [
      edges.includes(at),
      edges.findLast((edge) => edge <= at),
      edges.findLast((edge) => edge < at),
      edges.find((edge) => edge > at),
    ]);
    expect(found).toEqual(wanted);
  });
  fc.assert(agrees, { seed: 2, numRuns: 4000 });
});

test("every code point joins its neighbours as it does in unicode-segmenter", () => {
  // Between them, these tell every two classes apart.
  const places = "_a a_ __ \r_ _\n _\u0301 ᄀ_ _\u1161 _\u11a8 가_ 👩_👩 👩_\u200d👩 👩\u200d_ क_क क\u094d_क क\u094d_"
    .split(" ")
    .map((place) => place.split("_"));
  const wrong = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    // The planes of ideographs, and those that are empty or private, are only sampled.
    if (codePoint >= 0x20100 && (codePoint < 0xdff00 || codePoint > 0xe1100) && codePoint % 251 !== 0) continue;
    const char = String.fromCodePoint(codePoint);
    const differs = (place) => countGraphemes(place.join(char)) !== referenceElements(place.join(char)).length;
    if (places.some(differs)) wrong.push(codePoint.toString(16));
  }
  expect(wrong).toEqual([]);
});
