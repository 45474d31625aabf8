import fc from "fast-check";
import { expect, test } from "vitest";
import { toBlocks } from "./lines";

async function split(pieces, longest) {
  const rows = [];
  for await (const block of toBlocks(pieces, longest)) {
    for (let i = 0; i < block.count; i++) rows.push([block.first + i, block.line(i), block.ending(i)]);
  }
  return rows;
}

const plainSplit = (text) =>
  Array.from(text.matchAll(/(?!$)([^\r\n]*)(\r\n|\r|\n|$)/g), ([, line, ending], index) => [index + 1, line, ending]);

const pieces = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n", "\x85", "\u2028"), maxLength: 6 }));

test("any chunking gives the lines of the whole text, and only a line over the limit is refused", async () => {
  await fc.assert(
    fc.asyncProperty(pieces, async (texts) => {
      const expected = plainSplit(texts.join(""));
      const tooLong = expected.find(([, line]) => line.length > 6);
      if (tooLong) await expect(split(texts, 6)).rejects.toThrow(`line ${tooLong[0]} is longer than the limit of 6`);
      else expect(await split(texts, 6)).toEqual(expected);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
