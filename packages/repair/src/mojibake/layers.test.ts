import { lines } from "@selvage/corpus";
import { reinterpret } from "@selvage/encoding";
import fc from "fast-check";
import { expect, test } from "vitest";
import { casesOf, kinds, sorts } from "../../test/misreadings";
import { fixLayers, isPlainlyCorrect } from "./layers";

test("no repair would change a line that is plainly correct", () => {
  const correct = ["fra", "deu_1996", "pol", "rus", "jpn", "cmn_hans"].flatMap((code) => lines(code).slice(0, 20));
  const garbled = kinds.flatMap((kind) => casesOf(kind, sorts.prose, 1)).map((one) => one.garbled);
  const bom = [1252, 850, "koi8-r"].map((page) => reinterpret("\ufeff", "utf-8", page));
  const scrap = fc
    .tuple(fc.constantFrom(...correct, ...garbled), fc.nat(12), fc.nat(12))
    .map(([line, start, length]) => line.slice(start, start + length));
  const line = fc.array(fc.oneof(scrap, scrap, fc.constantFrom("Ã ", "\x92", "\ufffd", ...bom)), { maxLength: 2 });
  fc.assert(
    fc.property(line, (scraps) => {
      const text = scraps.join("");
      fc.pre(isPlainlyCorrect(text));
      expect(fixLayers(text).text).toBe(text);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test.each(["deu_1996", "fra", "rus", "jpn", "cmn_hans"])("clears nearly all lines of %s", (code) => {
  expect(lines(code).filter(isPlainlyCorrect).length / lines(code).length).toBeGreaterThan(0.95);
});
