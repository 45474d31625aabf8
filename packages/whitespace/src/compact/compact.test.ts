import { expect, test } from "vitest";
import { collapseWhitespace, removeWhitespace } from "./compact";

// test/paths.test.ts and test/browsers.test.ts hold each fast path equal to the plain version.

test("a predicate may call back into the package", () => {
  const isSpace = (c) => removeWhitespace(` ${String.fromCodePoint(c)} `) === "";
  expect(removeWhitespace("ab cd ".repeat(20), isSpace)).toBe("abcd".repeat(20));
});

test("wrong arguments are named", () => {
  expect(() => removeWhitespace(undefined)).toThrow(/^text .*string/);
  expect(() => collapseWhitespace("a-b", "-")).toThrow(/^set .*charSet/);
});
