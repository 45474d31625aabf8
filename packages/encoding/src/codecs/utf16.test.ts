import fc from "fast-check";
import { expect, test } from "vitest";
import { copyUtf16 } from "./utf16";

function plainly(text, littleEndian) {
  if (!text.isWellFormed()) return undefined;
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return Buffer.from(view.buffer).toString("hex");
}

test("a copy has the bytes of each unit and no other memory, with surrogates around the end of a block", () => {
  const heads = fc.tuple(fc.constantFrom("é", "я"), fc.constantFrom(40, 300, 32_637, 32_638, 32_639, 65_278));
  const tails = fc.string({ unit: fc.constantFrom("a", "😀", "😀", "😀", "\ud83d", "\ude00"), maxLength: 4 });
  const property = fc.property(heads, tails, fc.boolean(), ([letter, count], tail, littleEndian) => {
    const text = letter.repeat(count) + tail;
    const bytes = copyUtf16(text, littleEndian);
    expect(bytes && Buffer.from(bytes.buffer).toString("hex")).toBe(plainly(text, littleEndian));
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
