import { expect, test } from "vitest";
import { didYouMean } from "./did-you-mean";

const known = ["--to", "--trim", "--trim-start", "--ignore-case", "--fix-mojibake"];

test.each([
  ["--tirm", "--trim"],
  ["--TRIM", "--trim"],
  ["--trimStart", "--trim-start"],
  ["--ignore_cse", "--ignore-case"],
  ["--mojibake", "--fix-mojibake"],
  ["-to", "--to"],
])("%s is taken for %s", (typed, meant) => {
  expect(didYouMean(typed, known)).toBe(`did you mean ${meant}?`);
});

test.each(["-t", "--verbose", ""])("%j is close to nothing", (typed) => {
  expect(didYouMean(typed, known)).toBeUndefined();
});
