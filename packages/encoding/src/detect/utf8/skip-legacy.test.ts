import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, joined } from "../../../test/bytes";
import { Input } from "../../base/input";
import { decode } from "../../index";
import { Utf8Finder } from "./finder";
import { legacySkipper } from "./skip-legacy";

const piece = fc.oneof(
  { weight: 2, arbitrary: fc.constantFrom("a", "Zo", " ", "\n", "é", "ü", "мир", "中", "’", "😀", "some words ") },
  {
    weight: 3,
    arbitrary: fc.constantFrom("e9", "a0", "c3", "b9d8", "82c4", "e4bb", "c080", "eda0bdedba80", "cae4").map(bytes),
  },
  fc.nat(9000).map((count) => bytes("cae4".repeat(count % 7 === 0 ? count : count % 40))),
);

test("the fast path finds the parts that weighing every run finds, in any chunks", () => {
  const pieces = fc.array(piece, { minLength: 10, maxLength: 60 });
  const property = fc.property(
    pieces,
    fc.constantFrom(1252, 936),
    fc.constantFrom(150, 5000),
    (all, encoding, size) => {
      const input = joined(...all);
      const find = (skipper, step) => {
        const finder = new Utf8Finder((word) => decode(word, { encoding, onInvalid: "replace" }), 0, false, skipper);
        const whole = new Input(input);
        const ends = Array.from({ length: Math.ceil(input.length / step) }, (_, i) => (i + 1) * step);
        return ends.flatMap((end) => [...finder.find(whole.upTo(end))]);
      };
      expect(find(legacySkipper, size)).toEqual(find(() => (offset) => offset, input.length));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test("it passes over legacy text, and stops before UTF-8", () => {
  const input = joined(bytes("cae4".repeat(500)), " a word in Zürich ", bytes("cae4".repeat(500)));
  expect(legacySkipper(input)(1)).toBe(1000);
});
