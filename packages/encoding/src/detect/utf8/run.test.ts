import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, joined } from "../../../test/bytes";
import { decode } from "../../index";
import { Run, weigher } from "./run";

test.each([866, 936, 1252])("a word weighs the same in %i, whether it is remembered or not", (encoding) => {
  const read = (word) => decode(word, { encoding, onInvalid: "replace" });
  const word = fc.constantFrom(...["é", "中", "мир", "😀"].map((text) => joined(text)), bytes("eda0bdedb880"));
  const before = fc.constantFrom("", " ", "a", bytes("e9"), joined("é"));
  const after = fc.constantFrom("", " ", "a", bytes("ff"));
  const use = fc.tuple(before, word, after, fc.boolean(), fc.constantFrom(undefined, "Latin"));
  const property = fc.property(fc.array(use, { minLength: 40, maxLength: 60 }), (uses) => {
    const weigh = weigher(read);
    for (const [left, middle, right, isClean, script] of uses) {
      const start = joined(left).length;
      const run = new Run(joined(left, middle, right), start, left[0] === 0xe9 ? start : -9);
      expect(weigh(run, isClean, script)).toBe(run.weigh(read, isClean, script));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 50 });
});
