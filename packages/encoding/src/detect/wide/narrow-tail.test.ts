import fc from "fast-check";
import { expect, test } from "vitest";
import { joined } from "../../../test/bytes";
import { Input } from "../../base/input";
import { encode } from "../../index";
import { findNarrowText, watchForNarrow } from "./narrow-tail";
import { wideSkipper } from "./wide-lines";

const wide = fc.constantFrom(
  "a",
  "line\n",
  "\r\n",
  "上",
  "Њ",
  "ਊ",
  "日本語。",
  "漢字".repeat(150),
  "漢字".repeat(255),
  "text ".repeat(90),
  "слово\n".repeat(1360),
);
const narrow = fc.constantFrom("done\r\n", "finished now", "Zoë done\n", "some more\n".repeat(110));

test.each(["utf-16le", "utf-16be"])("the watch finds in %s what the search of every unit finds", (encoding) => {
  const littleEndian = encoding === "utf-16le";
  const piece = fc.oneof({ weight: 4, arbitrary: wide.map((text) => encode(text, encoding)) }, narrow);
  const sizes = fc.constantFrom(62, 100, 1500, 1e6);
  const property = fc.property(fc.array(piece, { maxLength: 7 }), sizes, (pieces, size) => {
    const input = joined(...pieces);
    const watch = watchForNarrow(0, littleEndian);
    let found;
    for (let start = 0; start < input.length && found === undefined; start += size) {
      const chunk = input.subarray(start, start + size);
      const units = Buffer.from(chunk.subarray(0, chunk.length - (chunk.length % 2)));
      const text = (littleEndian ? units : units.swap16()).toString("utf16le");
      found = watch(new Input(input).upTo(start + size), text)?.offset;
    }
    const plain = findNarrowText(input, littleEndian, true, (offset) => offset);
    expect(found).toBe(plain.isFound ? plain.offset : undefined);
  });
  fc.assert(property, { seed: 6, numRuns: 600 });
});

test("the kernel passes over UTF-16, and stops at the line feed before narrow text", () => {
  const wideText = encode("日本語。\n".repeat(200), "utf-16le");
  expect(wideSkipper(joined(wideText, "some more\n".repeat(110)), true)(0)).toBe(wideText.length - 2);
});
