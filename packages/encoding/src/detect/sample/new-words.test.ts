import fc from "fast-check";
import { expect, test } from "vitest";
import { SeenPairs } from "./new-words";

const kindOf = (byte) => (" \n;".includes(String.fromCharCode(byte)) ? 0x20 : byte);

test("skip stops at the first pair that was not added, where all ends of words are one", () => {
  const byte = fc.constantFrom(0x0a, 0x20, 0x3b, 0x61, 0xe9, 0xff);
  const property = fc.property(
    fc.array(fc.tuple(byte, byte), { maxLength: 30, size: "max" }),
    fc.nat(600),
    fc.array(byte, { maxLength: 12 }),
    fc.integer({ min: 1, max: 3 }),
    (added, padding, tail, start) => {
      const pairs = new SeenPairs();
      for (const [first, second] of added) pairs.add(first, second);
      const bytes = Uint8Array.of(...Buffer.alloc(3 + padding, "a "), ...tail);
      const isNew = (second, at, first = bytes[at - 1]) =>
        Math.max(first, second) >= 0x80 &&
        !added.some(([a, b]) => kindOf(a) === kindOf(first) && kindOf(b) === kindOf(second));
      const expected = bytes.findIndex((second, at) => at >= start && isNew(second, at));
      expect(pairs.skip(bytes, start, bytes.length)).toBe(expected < 0 ? bytes.length : expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
