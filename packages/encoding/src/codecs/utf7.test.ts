import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { chunkSizes, cut, decodeChunks, joined, outcome, thrown } from "../../test/bytes";
import { createEncoder, decode, encode } from "../index";

const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["utf-7", "A+ImIDkQ.", "A≢Α."],
  ["utf-7", "Hi Mom -+Jjo--!", "Hi Mom -☺-!"],
  ["utf-7", "+ZeVnLIqe", "日本語"],
  ["utf-7", "1 +- 1 = 2~\\", "1 + 1 = 2~\\"],
  ["utf-7", "+2D3eAA", "😀"],
  ["utf-7", "+/v8-a+/v8-", "a\ufeff"],
  ["unicode-1-1-utf-7", "Caf+AOk-", "Café"],
  ["utf-7-imap", "~peter/mail/&U,BTFw-/&ZeVnLIqe-", "~peter/mail/台北/日本語"],
  ["utf-7-imap", "R&-D+", "R&D+"],
])("%s reads %j as %j", (encoding, input, text) => {
  expect(decode(latin1(input), { encoding })).toBe(text);
});

test.each([
  ["utf-7", "a\xe9b", 1, "invalid", "a\ufffdb"],
  ["utf-7", "1 + 1", 2, "invalid", "1 \ufffd 1"],
  ["utf-7", "a+AO-b", 2, "invalid", "a\ufffdb"],
  ["utf-7", "+AOl-b", 3, "invalid", "é\ufffdb"],
  ["utf-7", "+AGEAYgBjA-", 9, "invalid", "abc\ufffd"],
  ["utf-7", "+2D0-a", 1, "invalid", "\ufffda"],
  ["utf-7", "+2D0AYQ-", 1, "invalid", "\ufffda"],
  ["utf-7", "+AGHeAA-", 3, "invalid", "a\ufffd"],
  ["utf-7", "a+", 1, "truncated", "a\ufffd"],
  ["utf-7", "a+AO", 2, "truncated", "a\ufffd"],
  ["utf-7-imap", "&Jjo!", 3, "invalid", "☺\ufffd!"],
  ["utf-7-imap", "&ZeVnLIqe", 8, "truncated", "日本語\ufffd"],
  ["utf-7-imap", "R&D x", 2, "invalid", "R\ufffd x"],
])("%s finds %j bad at byte %i", (encoding, input, offset, reason, replaced) => {
  expect(thrown(() => decode(latin1(input), { encoding }))).toMatchObject({ offset, reason, encoding });
  expect(decode(latin1(input), { encoding, onInvalid: "replace" })).toBe(replaced);
});

describe.each(["utf-7", "utf-7-imap"])("%s", (encoding) => {
  test("writes what iconv-lite does in any chunks, and reads it back", () => {
    const texts = fc.string({ unit: fc.constantFrom(..."aZ0+&-/, ~!\n\0é日😀\uffff"), maxLength: 24, size: "max" });
    const property = fc.property(texts, chunkSizes, (text, sizes) => {
      const encoder = createEncoder(encoding);
      const written = joined(...cut(text, sizes).map(encoder.write), encoder.end());
      expect(latin1(written).toString()).toBe(iconv.encode(text, encoding).toString());
      expect(encode(text, encoding)).toEqual(written);
      expect(decodeChunks(cut(written, sizes), { encoding })).toBe(text);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test("reads any bytes in any chunks as in one call", () => {
    const pieces = fc.constantFrom(..."+&-A/, \xe9", "+AOk", "&AOk", "2D0", "3gA", "2D3eAA", "ZeVnLIqe", "+/v8");
    const modes = fc.constantFrom("throw", "replace");
    const property = fc.property(fc.string({ unit: pieces }), chunkSizes, modes, (source, sizes, onInvalid) => {
      const input = latin1(source);
      const whole = outcome(() => decode(input, { encoding, onInvalid }));
      expect(outcome(() => decodeChunks(cut(input, sizes), { encoding, onInvalid }))).toEqual(whole);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});
