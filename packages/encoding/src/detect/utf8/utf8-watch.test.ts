import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, joined } from "../../../test/bytes";
import { decode } from "../../index";
import { Utf8Finder } from "./finder";
import { byteByByte } from "./read-legacy";
import { Utf8Watch } from "./utf8-watch";

const read = (word) => decode(word, { encoding: 1253, onInvalid: "replace" });

test("going on from an earlier search finds what a new search finds", () => {
  const piece = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom("é", "Zürich", "мир", "中") },
    { weight: 4, arbitrary: fc.constantFrom("a", " ", "\n", "some words ") },
    { weight: 4, arbitrary: fc.constantFrom("e9", "a0", "c3", "e4bb", "cae4".repeat(90)).map(bytes) },
  );
  const property = fc.property(fc.array(piece, { minLength: 8, maxLength: 40 }), fc.nat(), fc.nat(), (all, a, b) => {
    const input = joined(...all);
    const [length, cut] = [a, b].map((number) => number % (input.length + 1));
    const finder = new Utf8Finder(byteByByte(read), 0, false);
    fc.pre(finder.find(input.subarray(0, length), "more").next().done);
    const watched = (watch) => [watch.take(input.subarray(0, cut), false) ?? watch.take(input.subarray(cut), true)];
    expect(watched(new Utf8Watch(read, { finder, length }))).toEqual(watched(new Utf8Watch(read)));
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
