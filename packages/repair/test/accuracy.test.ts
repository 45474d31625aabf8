import { detect } from "jschardet";
import { expect, test } from "vitest";
import { guessEncoding } from "../src/index";
import { accuracy, messageSamples, proseSamples, rareEncodings } from "./samples";

test.each([
  ["1 KB of prose", 98, () => proseSamples(1024, 3)],
  ["40 bytes of prose", 90, () => proseSamples(40, 15)],
  ["a short message", 90, () => messageSamples(15)],
])("%s is read right at least %i times in 100, and as often as by jschardet", (_, floor, make) => {
  const samples = make();
  const share = accuracy(samples, guessEncoding);
  expect(share).toBeGreaterThanOrEqual(floor);
  expect(share).toBeGreaterThanOrEqual(accuracy(samples, (bytes) => detect(bytes).encoding));
});

test("40 bytes in a rare DOS or Mac page are read right at least 90 times in 100", () => {
  expect(accuracy(proseSamples(40, 10, rareEncodings), guessEncoding)).toBeGreaterThanOrEqual(90);
});
