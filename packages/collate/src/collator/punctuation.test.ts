import { stripSuffix } from "@selvage/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { culture } from "../culture";
import { countingPunctuation } from "./punctuation";

const sensitivities = ["base", "accent", "case", "variant"];

function pairs(pieces) {
  const text = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 3 });
  return fc.shuffledSubarray(pieces, { minLength: 2, maxLength: 3 }).chain((some) => fc.tuple(text(some), text(some)));
}

test.each(sensitivities)("at %s, Thai letters keep Thai's order, and punctuation gets the root's", (sensitivity) => {
  const thai = new Intl.Collator("th", { sensitivity, ignorePunctuation: true });
  const root = new Intl.Collator("en", { sensitivity });
  const compare = countingPunctuation(thai);
  const letters = fc.property(pairs([..."กขเาำๅ\u0e4d\u0e48\u0e4caAß1"]), ([a, b]) => {
    expect(compare(a, b)).toBe(thai.compare(a, b));
    expect(compare(`${a} `, `${b} `)).toBe(thai.compare(a, b));
  });
  const punctuation = fc.property(pairs([..." \u00a0\n-.…'’,，(⑴)1`｀\ue000lL·ŀ\u0301$"]), ([a, b]) => {
    expect(compare(a, b) === 0).toBe(root.compare(a, b) === 0);
    if (sensitivity === "base") expect(compare(a, b)).toBe(root.compare(a, b));
  });
  for (const property of [letters, punctuation]) fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([{}, { ignorePunctuation: false }, { sensitivity: "base" }])(
  "punctuation counts in Thai with %j",
  (options) => {
    const thai = culture("th", options);
    expect(thai.resolved.ignorePunctuation).toBe(false);
    expect(stripSuffix("x.txt", ".txt", thai)).toBe("x");
    expect(thai.matchPrefix(" 10:30", "1")).toBe(-1);
    expect([thai.equals("ก.ค.", "กค"), thai.equals("เด็กๆ", "เด็ก"), thai.equals("ทำ ดี", "ทำ ดี")]).toEqual([
      false,
      false,
      true,
    ]);
  },
);

test("Thai still ignores punctuation on request, and keeps its own equal letters", () => {
  expect(culture("th", { ignorePunctuation: true }).equals("ก.ค.", "กค")).toBe(true);
  expect(culture("th", { sensitivity: "base" }).equals("ฤๅ-", "ฤา-")).toBe(true);
});
