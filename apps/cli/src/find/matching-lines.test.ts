import fc from "fast-check";
import { ignoreCase, ordinal } from "selvage";
import { expect, test } from "vitest";
import { Block } from "../input/lines";
import { countMatchingLines, matchingLines } from "./matching-lines";
import { plainNeedle } from "./needle";

test("one search of a block finds the lines that a search of each line finds", () => {
  const from = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: "max" });
  const texts = from("s", "S", "ß", "a", "😀", "\n", "\r", "\r\n");
  const needles = from("s", "ß", "a").map((needle) => needle.slice(0, 2));
  fc.assert(
    fc.property(texts, needles, fc.constantFrom(ordinal, ignoreCase), (text, sought, comparison) => {
      const block = new Block(text, 1);
      const indexes = Array.from({ length: block.count }, (_, index) => index);
      const plain = indexes.filter((index) => comparison.includes(block.line(index), sought));
      const needle = plainNeedle(sought, comparison);
      expect([matchingLines(block, needle), countMatchingLines(block, needle)]).toEqual([plain, plain.length]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
