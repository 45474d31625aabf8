import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, chunkSizes, cut, decodeChunks, joined, outcome, thrown } from "../../test/bytes";
import { all, multiByte, unicode } from "../../test/encodings";
import { damaged, plainDecode, textOrOffset } from "../../test/plain-decoder";
import { createDecoder, DecodeError, decode, encode, preamble } from "../index";

test.each([
  ["efbbbf 7b7d", {}, "{}"],
  ["efbbbf efbbbf 61", {}, "\ufeffa"],
  ["efbbbf 61", { keepBom: true }, "\ufeffa"],
  ["0000feff 00000061", { keepBom: true }, "\ufeffa"],
  ["fffe 4100 3d00 3100 0d00 0a00", { encoding: "utf-8" }, "A=1\r\n"],
  ["636166 e9", { onInvalid: "replace" }, "caf\ufffd"],
  ["636166 e9", { fallback: "windows-1252" }, "café"],
  ["80 85", { encoding: 1252 }, "€…"],
  ["80 85", { encoding: "iso-8859-1" }, "\x80\x85"],
  ["61 80", { encoding: "ascii", onInvalid: "replace" }, "a\ufffd"],
  ["82 10 0a", { encoding: "CP850", controlGlyphs: true }, "é►\n"],
  ["00 01 09 0d 1f 7f", { encoding: 866, controlGlyphs: true }, "\0☺\t\r▼⌂"],
  ["10", { encoding: 1252, controlGlyphs: true }, "\x10"],
  ["8c63", { encoding: 949 }, "똠"],
  ["8431a437", { encoding: "gb18030" }, "\ufffd"],
  ["80 e9", "windows-1252", "€é"],
  ["93fa", 932, "日"],
  ["", {}, ""],
])("%s with %j is %j", (input, options, text) => {
  expect(decode(bytes(input), options)).toBe(text);
});

test.each([
  [["", "ef", "bbbf", "61c3", "a9"], "aé"],
  [["efbbbf", "efbbbf"], "\ufeff"],
  [["fffe", "00", "00410000", "00"], "A"],
])("the chunks %j are %j", (chunks, text) => {
  expect(decodeChunks(chunks.map(bytes))).toBe(text);
});

test.each([
  ["636166 e9 21", {}, 3, "utf-8", "invalid"],
  ["efbbbf61 c3", {}, 4, "utf-8", "truncated"],
  ["fffe 6100 00dc", {}, 4, "utf-16le", "invalid"],
  ["feff 0061 d83d", { keepBom: true }, 4, "utf-16be", "truncated"],
  ["61 80", { encoding: "ascii" }, 1, "ascii", "invalid"],
  ["61 93fa 96", { encoding: 932 }, 3, "shift_jis", "truncated"],
  ["61 1b2442 467c 7f7f", { encoding: "iso-2022-jp" }, 6, "iso-2022-jp", "invalid"],
])("%s with %j fails at %i", (input, options, offset, encoding, reason) => {
  for (const run of [() => decode(bytes(input), options), () => decodeChunks(cut(bytes(input), [1]), options)]) {
    const error = thrown(run);
    expect(error).toBeInstanceOf(DecodeError);
    expect(error).toMatchObject({ name: "DecodeError", code: "ERR_UNDECODABLE", offset, encoding, reason });
  }
});

test("with no encoding to go by, the error names the offset and both options", () => {
  expect(() => decode(bytes("636166 e9 21"))).toThrow(/byte 3 \(0xE9\).*`encoding`.*`fallback`/);
});

describe.each([...unicode, ...multiByte, "windows-1252", "windows-1253"])("%s", (encoding) => {
  test("gives the plain version's text or offset, in one call and in any chunks", () => {
    const property = fc.property(damaged(encoding), chunkSizes, (input, sizes) => {
      const whole = outcome(() => decode(input, { encoding }));
      expect(whole.offset ?? whole).toBe(textOrOffset(input, encoding));
      expect(outcome(() => decodeChunks(cut(input, sizes), { encoding }))).toEqual(whole);

      const loose = { encoding, onInvalid: "replace" };
      const replaced = plainDecode(input, encoding, false);
      expect([decode(input, loose), decodeChunks(cut(input, sizes), loose)]).toEqual([replaced, replaced]);
    });
    fc.assert(property, { seed: 4, numRuns: 250 });
  });

  test("does so too after enough text for the fast paths, at any alignment", () => {
    const property = fc.property(damaged(encoding), fc.nat(3), fc.nat(3000), (input, shift, count) => {
      const text = `${"Ré 日本 ".repeat(count)}.`;
      const head = encode(text, encoding, { onUnmappable: () => "?" });
      const long = joined(new Uint8Array(shift), head, input).subarray(shift);
      const headText = plainDecode(head, encoding, true);
      const rest = textOrOffset(input, encoding);
      for (const run of [() => decode(long, { encoding }), () => decodeChunks(cut(long, [4099]), { encoding })]) {
        const result = outcome(run);
        expect(result.offset ?? result).toBe(typeof rest === "number" ? head.length + rest : headText + rest);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });
});

test.each(all)("told that it is %s, a decoder holds back 8 bytes at most", (encoding) => {
  const text = "\0\0a😀日本é".repeat(2);
  const input = encode(text, encoding, { bom: true, onUnmappable: () => "?" });
  const decoder = createDecoder({ encoding });
  let out = "";
  for (let i = 0; i < input.length; i++) {
    out += decoder.write(input.subarray(i, i + 1));
    expect(i + 1 - preamble(encoding).length - encode(out, encoding).length).toBeLessThanOrEqual(8);
  }
  expect(out + decoder.end()).toBe(decode(input, { encoding }));
});

test("a decoder says what it chose", () => {
  const decoder = createDecoder({ encoding: 1252 });
  decoder.write(bytes("ef"));
  expect([decoder.encoding, decoder.sniffed]).toEqual([undefined, undefined]);
  decoder.write(bytes("bbbf"));
  expect([decoder.encoding, decoder.sniffed]).toEqual(["utf-8", { encoding: "utf-8", bomLength: 3, source: "bom" }]);
});

test("a decoder goes on neither after an error nor after its end", () => {
  const failed = createDecoder({ encoding: "utf-8" });
  const error = thrown(() => failed.write(bytes("61ff")));
  expect(thrown(() => failed.write(bytes("61")))).toBe(error);
  expect(thrown(() => failed.end())).toBe(error);

  const { write, end } = createDecoder();
  expect([write(bytes("61")), end(), end()]).toEqual(["", "a", ""]);
  expect(() => write(bytes("61"))).toThrow("the decoder has ended");
});

test.each([
  [["text"], "bytes has the wrong type (string)"],
  [[bytes(""), true], 'pass an object such as { encoding: "utf-8" }'],
  [[bytes(""), { onInvalid: "ignore" }], 'pass "throw" or "replace"'],
  [[bytes(""), { keepBom: 1 }], "keepBom has the wrong type"],
  [[bytes("ff"), { fallback: () => undefined }], "the result of fallback has the wrong type"],
])("decode refuses %j", (given, message) => {
  const error = thrown(() => decode(...given));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});
