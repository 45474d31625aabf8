import { isUtf8 } from "node:buffer";
import { lines } from "@selvage/corpus";
import { reinterpret } from "@selvage/encoding";
import fc from "fast-check";
import { expect, test } from "vitest";
import { misreadPages } from "../page";
import { pagesWithSequences, undoAll, undoSome } from "./undo";

test("undoes exactly what the runtime calls valid UTF-8", () => {
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
  const nearlyValid = fc.array(fc.constantFrom(...edges), { maxLength: 4 }).map((bytes) => Buffer.from(bytes));
  const valid = fc.string({ unit: "binary" }).map((text) => Buffer.from(text));
  fc.assert(
    fc.property(fc.oneof(nearlyValid, valid), (bytes) => {
      const fixed = undoAll(bytes.toString("latin1"));
      expect(fixed).toBe(isUtf8(bytes) ? bytes.toString() : undefined);
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

test("can keep what it does not explain", () => {
  expect(undoSome("é Ã© Ã")).toBe("é é Ã");
});

test("the quick test names every common page in which a line has a sequence", () => {
  const line = fc.constantFrom(...["fra", "pol", "rus", "ell_monotonic", "jpn"].flatMap(lines));
  const page = fc.constantFrom(1252, "iso-8859-1", 1251, 1250, 1254, "iso-8859-2", "macintosh", 437);
  fc.assert(
    fc.property(line, page, fc.nat(20), (correct, readAs, start) => {
      const text = reinterpret(correct, "utf-8", readAs).slice(start, start + 12);
      const slowly = misreadPages().filter((one) => one.isCommon && undoSome(text, one) !== text);
      const quickly = pagesWithSequences(text);
      expect(slowly.every((one) => quickly.includes(one))).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("and clears ordinary prose", () => {
  expect(lines("deu_1996").flatMap((line) => pagesWithSequences(line))).toEqual([]);
});
