import { charSet } from "@selvage/whitespace";
import { expect, test, vi } from "vitest";
import { cut, cutLast, ordinal, span, split } from "../index";

const comma = charSet(",");

test("a set separator takes the ordinal of another copy of the package", async () => {
  vi.resetModules();
  const other = await import("../index");
  expect(other.ordinal).not.toBe(ordinal);
  for (const divide of [cut, cutLast, split]) expect(divide("a,b", comma, other.ordinal)).toEqual(["a", "b"]);
  expect(span("a,b").cut(comma, other.ordinal).map(String)).toEqual(["a", "b"]);
  expect(() => split("a,b", comma, other.ignoreCase)).toThrow("does not apply to a set");
});

test("a comparison that is only made from ordinal is not taken for it", () => {
  for (const own of [{ ...ordinal }, Object.create(ordinal)]) {
    expect(() => split("a,b", comma, own)).toThrow("does not apply to a set");
  }
});
