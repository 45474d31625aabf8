import fc from "fast-check";
import { expect, test } from "vitest";
import { nonAsciiWords } from "./words";

const highBytes = (bytes) => [...new Set(bytes)].filter((byte) => byte >= 0x80).sort();

test("the words have every non-ASCII byte of the input, with its whole word, however late it comes", () => {
  // Enough different words and bytes that only a new byte is of interest afterwards.
  const opening = Array.from({ length: 900 }, (_, i) => [0xe0 + (i % 30), 0xe0 + Math.floor(i / 30), 0x20]).flat();
  const word = fc.array(fc.oneof(fc.constantFrom(0x61, 0xe0), fc.integer({ min: 0x80, max: 0xdf })), { maxLength: 6 });
  const property = fc.property(fc.array(word, { maxLength: 8 }), (late) => {
    const bytes = Uint8Array.from([...opening, ...late.flatMap((one) => [...opening.slice(0, 60), ...one, 0x3b])]);
    const words = nonAsciiWords(bytes);
    expect(highBytes(words)).toEqual(highBytes(bytes));
    const first = late.find((one) => one.some((byte) => byte >= 0x80 && byte < 0xe0));
    if (first) expect(Buffer.from(words).includes(Uint8Array.of(0x0a, ...first))).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

// If each piece of the word searched the rest of it, this would take minutes.
test("a new byte at the end of one huge word is found", () => {
  const bytes = new Uint8Array(4_000_000).map((_, i) => 0xe0 + (i % 32));
  bytes[bytes.length - 1] = 0xa1;
  expect(nonAsciiWords(bytes).at(-1)).toBe(0xa1);
});
