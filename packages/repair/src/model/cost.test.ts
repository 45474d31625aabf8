import { prose } from "@selvage/corpus";
import { expect, test } from "vitest";
import { costOf, costsOf } from "./cost";
import { languages } from "./languages";

test.each([
  ["fra", "fr"],
  ["pol", "pl"],
  ["tur", "tr"],
  ["vie", "vi"],
  ["ukr", "uk"],
  ["jpn", "ja"],
  ["cmn_hant", "zh-Hant"],
])("%s is cheapest as %s", (code, tag) => {
  const costs = costsOf(prose(code, 2000));
  expect(languages[costs.indexOf(Math.min(...costs))].tag).toBe(tag);
});

test.each([
  ["£20", "Ł20"],
  ["Müller", "MÜller"],
  ["Renée", "Renйe"],
  ["it’s", "it“s"],
  ["привет", "ОПХБЕР"],
])("%s costs less than %s", (correct, garbled) => {
  expect(costOf(correct)).toBeLessThan(costOf(garbled));
});

test("a cost does not depend on what was weighed before", () => {
  const before = costsOf("Žluťoučký kůň");
  costsOf(Array.from({ length: 20_000 }, (_, i) => String.fromCharCode(0x4e00 + i)).join(" "));
  expect(costsOf("Žluťoučký kůň")).toEqual(before);
});
