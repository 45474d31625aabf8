import { ordinal } from "@selvage/span";
import { expect, test } from "vitest";
import { highlight } from "./highlight";

const marked = (text, ...rest) => highlight(text, ...rest)?.map(({ start, end }) => text.slice(start, end)) ?? null;

test.each([
  ["São João do Paraíso", " paraiso  sao ", ["São", "Paraíso"]],
  ["lighthouse", "light thou", ["lighthou"]],
  ["lighthouse", "house light", ["lighthouse"]],
  ["lighthouse", "lighthouse ho", ["lighthouse"]],
  ["Baden-Baden", "bad bad", ["Bad", "Bad"]],
  ["東京 大阪", "大阪\u3000東京", ["東京", "大阪"]],
  ["São Paulo", "sao \u200b", ["São"]],
  ["São Paulo", "sao rio", null],
  ["São Paulo", " ", []],
  ["", "a", null],
])("in %j, %j marks %j", (text, query, expected) => {
  expect(marked(text, query)).toEqual(expected);
});

test("takes any comparison", () => {
  expect(marked("a A á", "A", ordinal)).toEqual(["A"]);
});

test("checks its arguments, even with a blank query", () => {
  expect(() => highlight(null, "")).toThrow("text has the wrong type");
  expect(() => highlight("", null)).toThrow("query has the wrong type");
  expect(() => highlight("", "", "de")).toThrow("comparison has the wrong type");
});
