import { lines } from "@selvage/corpus";
import { expect, test } from "vitest";
import { casesOf, kinds, sorts } from "../../../test/misreadings";
import { hasUsualPairs } from "./usual-pairs";

const share = (texts) => texts.filter((text) => hasUsualPairs(text)).length / texts.length;

test.each(["fra", "deu_1996", "spa", "swe", "rus", "ukr"])("clears most lines of %s", (code) => {
  expect(share(lines(code).filter((line) => /[^\0-\x7f]/.test(line)))).toBeGreaterThan(0.8);
});

test("clears few lines that were read in the wrong page", () => {
  const legacy = kinds.filter(({ savedAs }) => savedAs !== "utf-8");
  const garbled = legacy.flatMap((kind) => casesOf(kind, sorts.prose, 10)).map((one) => one.garbled);
  expect(share(garbled)).toBeLessThan(0.05);
});
