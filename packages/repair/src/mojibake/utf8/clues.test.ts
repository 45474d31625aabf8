import { lines } from "@selvage/corpus";
import { reinterpret } from "@selvage/encoding";
import fc from "fast-check";
import { expect, test } from "vitest";
import { misreadPages } from "../misread-page";
import { pagesWithSequences } from "./clues";
import { undoUtf8 } from "./exact";

test("the quick test names every common page in which a line has a sequence", () => {
  const line = fc.constantFrom(...["fra", "pol", "rus", "ell_monotonic", "jpn"].flatMap(lines));
  const page = fc.constantFrom(1252, "iso-8859-1", 1251, 1250, 1254, "iso-8859-2", "macintosh", 437);
  fc.assert(
    fc.property(line, page, fc.nat(20), (correct, readAs, start) => {
      const text = reinterpret(correct, "utf-8", readAs).slice(start, start + 12);
      const slowly = misreadPages().filter((one) => one.isCommon && undoUtf8(text, 0, one, "keep") !== text);
      const quickly = pagesWithSequences(text);
      expect(slowly.every((one) => quickly.includes(one))).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("and clears ordinary prose", () => {
  expect(lines("deu_1996").flatMap((line) => pagesWithSequences(line))).toEqual([]);
});
