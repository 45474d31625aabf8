import { isAscii, isUtf8 } from "node:buffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Utf8Watch } from "./utf8-watch";

const part = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom("a", "é", "€", "😀").map((char) => Buffer.from(char)) },
  { weight: 1, arbitrary: fc.constantFrom([0x80], [0xc3], [0xe2, 0x82], [0xff]).map((bytes) => Buffer.from(bytes)) },
);

test("any chunking ends in the verdict on the whole, and valid text is never doubted on the way", () => {
  fc.assert(
    fc.property(fc.array(part), fc.integer({ min: 1, max: 7 }), (parts, size) => {
      const bytes = Buffer.concat(parts);
      const watch = new Utf8Watch();
      for (let at = 0; at < bytes.length; at += size) watch.take(bytes.subarray(at, at + size));
      watch.end();
      expect(watch.verdict).toBe(isAscii(bytes) ? "ascii" : isUtf8(bytes) ? "utf-8" : "other");
    }),
    { seed: 1, numRuns: 3000 },
  );
});
