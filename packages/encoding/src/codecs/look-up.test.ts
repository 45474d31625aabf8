import { encodingNamed } from "@selvage/encodings";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { outcome } from "../../test/bytes";
import { decode } from "../index";
import { decode as plainDecode } from "../lite";
import { commonPages } from "./common-pages.generated";
import { quickPageReader } from "./look-up";

test("the kernel reads what the lite entry point reads without it", () => {
  const property = fc.property(
    fc.constantFrom("windows-1251", "windows-1252", "windows-1253", "iso-8859-1", "ibm866", "ascii"),
    // Around the fewest bytes for the kernel, and around the ends of the first two blocks.
    fc.tuple(fc.constantFrom(2044, 16_380, 32_764), fc.nat(9)).map(([base, more]) => base + more),
    fc.uint8Array({ minLength: 1, maxLength: 7 }),
    fc.uint8Array({ maxLength: 4 }),
    fc.record({ onInvalid: fc.constantFrom("throw", "replace"), controlGlyphs: fc.boolean() }),
    (encoding, length, repeated, last, options) => {
      const bytes = Buffer.concat([Buffer.from(" a"), Buffer.alloc(length - 1, repeated), last]).subarray(1);
      const read = (reader) => outcome(() => reader(bytes, { encoding, ...options }));
      expect(read(decode)).toEqual(read(plainDecode));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("the kernel reads long text, with no help from the plain reader", () => {
  const plain = vi.fn();
  const read = quickPageReader(encodingNamed("windows-1251"), commonPages["windows-1251"], plain);
  expect(read(Buffer.alloc(5000, 0xff), true, true).text).toBe("я".repeat(5000));
  expect(plain).not.toHaveBeenCalled();
});
