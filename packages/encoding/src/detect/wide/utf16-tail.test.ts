import { describe, expect, test } from "vitest";
import { cut, decodeChunks, joined, thrown } from "../../../test/bytes";
import { nulSamples } from "../../../test/sniffing-samples";
import { decode, encode } from "../../index";

describe.each(["ok\n", "abc\n", "a=1\r\n", "café\n", "\ufeffnotes\r\n", "a line of text\n".repeat(100)])(
  "after %#",
  (head) => {
    test.each([
      ["appended text\r\n", false],
      ["appended text\r\n".repeat(100), false],
      ["x\r\n", false],
      ["Привет мир\r\n", false],
      ["appended text\r\n", true],
    ])("UTF-16 tail %# is refused at its start", (tail, bom) => {
      const input = joined(head, encode(tail, "utf-16le", { bom }));
      for (const options of [{}, { fallback: 1252 }]) {
        expect(thrown(() => decode(input, options)).offset).toBe(joined(head).length);
        expect(thrown(() => decodeChunks(cut(input, [1]), options)).offset).toBe(joined(head).length);
      }
    });
  },
);

test("so is a big-endian tail", () => {
  const error = thrown(() => decode(joined("first line\n", encode("second\n", "utf-16be"))));
  expect(error).toMatchObject({ offset: 11, reason: "mixed", encoding: "utf-8" });
});

test("naming the encoding, or asking for replacement, lets it through", () => {
  const text = "first line\nt\0a\0i\0l\0";
  expect(decode(joined(text), { encoding: "utf-8" })).toBe(text);
  expect(decode(joined(text), { onInvalid: "replace" })).toBe(text);
});

test("words with NULs between them are no tail", () => {
  const refused = nulSamples(64, 1).filter(({ bytes }) => {
    try {
      return decode(bytes) !== Buffer.from(bytes).toString();
    } catch {
      return true;
    }
  });
  expect(refused.map(({ label }) => label)).toEqual([]);
});

test("a short legacy line is not outweighed by UTF-16 that opens with a letter beyond Latin-1", () => {
  const lines = ["KOVÁŘOVÁ\tCHRUDIM\r\n", "ŘEHÁČEK\tPLZEŇ\tBRNO\r\n"];
  const input = joined(encode(lines[0], 1250), encode(lines[1], "utf-16le"));
  expect(decode(input, { fallback: 1250, onInvalid: "fallback" })).toBe(lines.join(""));
});
