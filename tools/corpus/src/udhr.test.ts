import { expect, test } from "vitest";
import { lines, prose, translations } from "./udhr";

test("lines are plain text", () => {
  expect(lines("eng")[0]).toBe("Universal Declaration of Human Rights");
  expect(translations.flatMap(({ code }) => lines(code)).filter((line) => /&#x|<\/p>/.test(line))).toEqual([]);
});

test("prose has the length asked for", () => {
  expect([prose("rus", 20).length, prose("rus", 100_000).length]).toEqual([20, 100_000]);
});
