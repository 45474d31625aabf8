import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../index";
import { suitsBlocks } from "./single-byte-blocks";

const everyByte = Uint8Array.from({ length: 256 }, (_, i) => i);

test.each(["windows-1251", "cp037", "ascii"])("long text is written in %s as its characters are", (encoding) => {
  const page = decode(everyByte, { encoding, onInvalid: "replace" });
  const alphabet = page.replaceAll("\ufffd", "");
  // Around the shortest text for blocks, and around the ends of the first two blocks.
  const lengths = fc.tuple(fc.constantFrom(128, 8188, 16_380), fc.nat(9)).map(([base, more]) => base + more);
  const property = fc.property(
    lengths,
    fc.nat(255),
    fc.nat(12),
    fc.constantFrom("→", "\ud83d", "\ufffd"),
    (length, skip, fromEnd, bad) => {
      const text = alphabet.repeat(140).slice(skip, skip + length);
      expect(suitsBlocks(text)).toBe(true);
      // The refused text comes first, so that what it leaves in the block is there for the good one.
      const offset = length - fromEnd;
      expect(() => encode(text.slice(0, offset) + bad + text.slice(offset), encoding)).toThrow(`at offset ${offset}:`);
      expect(encode(text, encoding).join()).toBe(Array.from(text, (char) => page.indexOf(char)).join());
    },
  );
  fc.assert(property, { seed: 4, numRuns: 30 });
});
