import anyAscii from "any-ascii";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BACKSPACE } from "./scripts/kana";
import { spellByTable } from "./spell-by-table";
import { spellAt, spellingOf } from "./spelling";
import { applyNeededSteps, steps } from "./steps";

const tricky = [
  ..."aZ 19.·①⒈２𝟏‰ßЩщ𐐀きャっんーｶﾞ゜々語😀μπΩουΜµ𝛍σÅ½²=한ᄀᆨक़ंเกอשاّու",
  ..."\u0301\u0338\u200e\ue000\ud800",
];
const texts = fc.string({
  unit: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...tricky) },
    fc.integer({ min: 0, max: 0x33ff }).map((unit) => String.fromCharCode(unit)),
  ),
});

function plain(text) {
  let ascii = "";
  for (const { 0: char, index } of text.matchAll(/./gsu)) {
    const spelling = spellAt(text, index, spellingOf(char));
    ascii =
      char !== BACKSPACE && spelling.startsWith(BACKSPACE) ? ascii.slice(0, -1) + spelling.slice(1) : ascii + spelling;
  }
  return ascii;
}

test("the table gives what spelling each character afresh does", () => {
  fc.assert(
    fc.property(texts, (text) => spellByTable(text) === plain(text)),
    { seed: 1, numRuns: 3000 },
  );
});

test("also for every unit, when it is first met and later", () => {
  const all = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  const ascii = plain(all);
  expect([spellByTable(all) === ascii, spellByTable(all) === ascii]).toEqual([true, true]);
});

test("also at the end of a piece", () => {
  const longest = Array.from({ length: 0x1ff80 }, (_, i) => String.fromCodePoint(0x80 + i)).reduce((a, b) =>
    anyAscii(a).length < anyAscii(b).length ? b : a,
  );
  for (const text of ["きゃ", "①2", "⒈\u200e2", longest]) {
    for (let count = 4090; count < 4100; count++) {
      expect(spellByTable("a".repeat(count) + text).slice(count)).toBe(plain(text));
    }
  }
});

test("the steps that are skipped would change nothing", () => {
  fc.assert(
    fc.property(texts, (text) => {
      expect(applyNeededSteps(text)).toBe(steps.reduce((spelled, [, spell]) => spell(spelled), text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("where it does not give up, text that was not prepared is spelled as if it had been", () => {
  const property = fc.property(texts, (text) => {
    const spelled = spellByTable(text, false);
    fc.pre(spelled !== undefined);
    expect(spelled).toBe(spellByTable(steps.reduce((prepared, [, step]) => step(prepared), text)));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
