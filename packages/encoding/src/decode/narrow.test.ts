import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { bytes, cut, decodeChunks, hex, joined, outcome, thrown } from "../../test/bytes";
import { createDecoder, decode, encode, sniff } from "../index";

const ascii = (length) => "a".repeat(length);

test.each([
  ["feff 0061", { encoding: 1252 }, "utf-16be", 2, "bom"],
  ["6100 6200", { encoding: 1252, fallback: 850 }, "windows-1252", 0, "given"],
  ["6100 e900 6200", { fallback: 850 }, "utf-16le", 0, "content"],
  ["61 c3a9", { fallback: 850 }, "utf-8", 0, "content"],
  ["", { fallback: 850 }, "utf-8", 0, "content"],
  ["61 e9", { fallback: 850 }, "cp850", 0, "fallback"],
  ["61 e9", { onInvalid: "replace" }, "utf-8", 0, "content"],
])("%s with %j is %s", (input, options, encoding, bomLength, source) => {
  expect(sniff(bytes(input), options)).toEqual({ encoding, bomLength, source });
});

test("sniff does not call legacy bytes UTF-8", () => {
  expect(thrown(() => sniff(bytes("636166 e9 21")))).toMatchObject({ name: "DecodeError", offset: 3 });
});

test.each([300_000, 1_100_000])("the fallback applies to a first non-ASCII byte after %i", (length) => {
  const input = joined(ascii(length), [0xe9]);
  expect(decode(input, { fallback: 1252 })).toBe(`${ascii(length)}é`);
  expect(decodeChunks(cut(input, [65_536]), { fallback: 1252 })).toBe(`${ascii(length)}é`);
  expect(thrown(() => decode(input)).offset).toBe(length);
});

test("a stream chooses on exactly 64 KiB, and one call on all of the bytes", () => {
  // "小" in GBK is valid UTF-8.
  const withBadByteAt = (offset) => joined("abc ", [0xd0, 0xa1], " ".repeat(offset - 2), encode("日", 936));
  const streamed = (input) => decodeChunks(cut(input, [9999]), { fallback: 936 });
  expect(streamed(withBadByteAt(65_534)).slice(0, 5)).toBe("abc 小");
  expect(thrown(() => streamed(withBadByteAt(65_536))).offset).toBe(65_540);
  expect(decode(withBadByteAt(200_000), { fallback: 936 }).slice(0, 5)).toBe("abc 小");
  expect(sniff(joined("é", ascii(65_533), "€"), { fallback: 1252 }).encoding).toBe("utf-8");
});

test("UTF-8 with a stray legacy byte, or cut short, is an error and not the fallback's", () => {
  expect(thrown(() => decode(joined("Zoë, José, Søren, Ren", [0xe9], "e"), { fallback: 1252 })).offset).toBe(24);
  expect(thrown(() => decode(joined("привет").subarray(0, -1), { fallback: 1251 })).reason).toBe("truncated");
});

test("ASCII comes out while the choice is open, from the first line on", () => {
  const decoder = createDecoder({ fallback: 1252 });
  expect([decoder.write(joined("first line\n")), decoder.encoding]).toEqual(["first line\n", undefined]);
  expect([decoder.write(bytes("61e9")), decoder.end(), decoder.encoding]).toEqual(["a", "é", "windows-1252"]);
});

test("a fallback function gets one sample, with context, that ends between characters", () => {
  for (const padding of [5000, 5001]) {
    const text = ascii(padding) + prose("jpn", 100_000);
    const fallback = vi.fn(() => 932);
    expect(decodeChunks(cut(encode(text, 932), [1000]), { fallback })).toBe(text);
    expect(fallback).toHaveBeenCalledOnce();
    const [sample] = fallback.mock.calls[0];
    expect(sample.length).toBeLessThanOrEqual(65_536);
    const seen = decode(sample, { encoding: 932 });
    expect(seen.slice(0, 20_000)).toBe(text.slice(padding - 1024, padding - 1024 + 20_000));
  }
});

test("a wide fallback reads from the first byte, or not at all", () => {
  expect(decode(encode("東京都千代田区", "utf-16le"), { fallback: "utf-16le" })).toBe("東京都千代田区");
  expect(thrown(() => decode(joined(ascii(100), [0xe9, 0x4e]), { fallback: "utf-16le" })).offset).toBe(100);
});

test("any chunking gives the text, choice, sample and error of one call", () => {
  const piece = fc.oneof(
    fc.constantFrom("a", "line\n", "é", "日本語", "\x10", "\0", ascii(70), ascii(1030), ascii(65_530)),
    fc
      .constantFrom(
        "e9",
        "93fa",
        "eda0bdedba80",
        "1b2442467c1b2842",
        "d0a1",
        "fffe",
        "feff",
        "0000",
        "efbbbf",
        "c3",
        "0a",
      )
      .map(bytes),
    fc.constantFrom("text\r\n", "мир и труд", "人人生而自由。").map((text) => encode(text, "utf-16le")),
  );
  const settings = fc.record({
    name: fc.constantFrom(undefined, 1252, 437, 932, "utf-16le", "iso-2022-jp"),
    onInvalid: fc.constantFrom("throw", "replace", "fallback"),
    controlGlyphs: fc.boolean(),
    keepBom: fc.boolean(),
  });
  const sizes = fc.array(fc.constantFrom(1, 1, 2, 3, 63, 1024, 70_000), { minLength: 1, maxLength: 5 });
  const property = fc.property(
    fc.array(piece, { maxLength: 8 }),
    settings,
    sizes,
    (pieces, { name, ...rest }, steps) => {
      fc.pre(name !== undefined || rest.onInvalid !== "fallback");
      const input = joined(...pieces);
      const observe = (run) => {
        const samples = [];
        const fallback = name && ((sample) => samples.push(hex(sample)) && name);
        return [outcome(() => run({ ...rest, fallback })), samples];
      };
      const chunks = cut(input, input.length > 10_000 ? [...steps, 500] : steps);
      // One call may look further ahead than a stream.
      const inOnePiece = input.length < 65_536 ? decode : (all, options) => decodeChunks([all], options);
      const [whole, wholeSamples] = observe((options) => inOnePiece(input, options));
      const [chunked, chunkedSamples] = observe((options) => decodeChunks(chunks, options));
      // UTF-16 after ASCII may show before a stream has chosen, and then its error names UTF-8.
      const essence = (result) => (result.reason === "mixed" ? [result.reason, result.offset] : result);
      expect(essence(chunked)).toEqual(essence(whole));
      if (typeof whole === "string" && (rest.onInvalid !== "fallback" || !input.includes(0)))
        expect(chunkedSamples).toEqual(wholeSamples);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 400 });
});

test.each([
  ["Szabó Zoë", 1250],
  ["Kovářová;Plzeň", 1250],
  ["Привет я", 1251],
  ["Zoë 👍", 1252],
])("%s without its last byte is not in %s", (text, fallback) => {
  const input = joined(text).subarray(0, -1);
  expect(thrown(() => decode(input, { fallback }))).toMatchObject({ reason: "truncated", encoding: "utf-8" });
  expect(decode(input, { fallback, onInvalid: "replace" })).toBe(Buffer.from(input).toString());
});
