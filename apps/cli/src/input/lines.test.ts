import fc from "fast-check";
import { expect, test } from "vitest";
import { Blocks } from "./lines";

function split(pieces, longest) {
  const blocks = new Blocks({ longest });
  return [...pieces.map((text) => blocks.write(text)), blocks.write("", true)].flatMap((block) =>
    Array.from({ length: block?.count ?? 0 }, (_, i) => [block.first + i, block.line(i), block.ending(i)]),
  );
}

const plainSplit = (text) =>
  Array.from(text.matchAll(/(?!$)([^\r\n]*)(\r\n|\r|\n|$)/g), ([, line, ending], index) => [index + 1, line, ending]);

const pieces = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n", "\x85", "\u2028"), maxLength: 6 }));

test("any chunking gives the lines of the whole text, and only a line over the limit is refused", () => {
  fc.assert(
    fc.property(pieces, (texts) => {
      const expected = plainSplit(texts.join(""));
      const tooLong = expected.find(([, line]) => line.length > 6);
      if (tooLong) expect(() => split(texts, 6)).toThrow(`line ${tooLong[0]} is longer than the limit of 6`);
      else expect(split(texts, 6)).toEqual(expected);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
