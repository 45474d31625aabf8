import { lines } from "@selvage/corpus";
import { reinterpret } from "@selvage/encoding";
import fc from "fast-check";
import { fix_encoding } from "ftfy-js";
import { expect, test } from "vitest";
import { mayHoldSequence } from "./clues";

test("the quick test lets through every garbled piece that ftfy would mend", () => {
  const line = fc.constantFrom(...["fra", "pol", "rus", "ell_monotonic", "jpn"].flatMap(lines));
  const page = fc.constantFrom(1252, "iso-8859-1", 1251, 1250, 1254, "iso-8859-2", "macintosh", 437);
  fc.assert(
    fc.property(line, page, fc.nat(20), (sound, readAs, start) => {
      const text = reinterpret(sound.slice(start, start + 12), "utf-8", readAs).replaceAll("\u00a0", " ");
      expect(mayHoldSequence(text) || fix_encoding(text) === text, text).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("and clears ordinary prose", () => {
  expect(lines("deu_1996").filter(mayHoldSequence)).toEqual([]);
});
