import { Pattern } from "@selvage/matching";
import { ignoreAsciiCase, ignoreCase, ordinal } from "@selvage/span";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { wholeWords, wordStarts } from "./words";

const builtIn = [ordinal, ignoreAsciiCase, ignoreCase];
const unit = fc.constantFrom(..."aA  sßS東𐐀𐐨\u00ad", "\u0301", "\ud801", "\udc00");
const short = fc.string({ unit, maxLength: 4 });

test("a long needle has the same matches in one pass as in a loop of find", () => {
  const property = fc.property(
    fc.constantFrom(...builtIn),
    fc.constantFrom(wholeWords, wordStarts),
    fc.string({ unit, minLength: 1, maxLength: 4 }),
    fc.array(short, { minLength: 1, maxLength: 4 }),
    fc.nat(4),
    fc.nat(4),
    (comparison, wrap, period, gaps, from, extra) => {
      const needle = period.repeat(40).slice(from, from + 33 + extra);
      const text = gaps.map((gap, i) => gap + (i === 1 ? period.toUpperCase() : period).repeat(45)).join("");
      const answers = (words) => [[...words.findAll(text, needle)], words.findLast(text, needle)];
      // A copy is not recognised, so it takes the loop.
      expect(answers(wrap(comparison))).toEqual(answers(wrap({ ...comparison })));
    },
  );
  fc.assert(property, { seed: 13, numRuns: 400 });
});

const { advance } = Pattern.prototype;
afterEach(() => {
  Pattern.prototype.advance = advance;
});

test.each(builtIn)("the text is read once when every match is rejected: %#", (comparison) => {
  const text = "ab ".repeat(2000);
  const needle = `${"ab ".repeat(500)}a`;
  let steps = 0;
  Pattern.prototype.advance = function (...given) {
    steps++;
    return advance.apply(this, given);
  };
  expect(wholeWords(comparison).find(text, needle)).toBeNull();
  expect(steps).toBe(text.length + needle.length - 1);
});
