import fc from "fast-check";
import { expect, test } from "vitest";
import { chunkSizes, cut, hex, joined, outcome, thrown } from "../../test/bytes";
import { all, multiByte, unicode } from "../../test/encodings";
import { createEncoder, decode, EncodeError, encode } from "../index";

test.each([
  ["\ufeffa", "utf-8", { bom: true }, "efbbbf61"],
  ["\ufeffa", "utf-8", {}, "efbbbf61"],
  ["a", "utf-8-sig", {}, "efbbbf61"],
  ["", "utf_8_sig", undefined, "efbbbf"],
  ["a", "utf-8-sig", { bom: false }, "61"],
  ["", "utf-16le", { bom: true }, "fffe"],
  ["😀", "utf-32be", { bom: true }, "0000feff0001f600"],
  ["é", "windows-1252", { bom: true }, "e9"],
  ["é😀", "windows-1252", { onUnmappable: () => "?" }, "e93f"],
  ["a→b", "ascii", { onUnmappable: (char) => `&#${char.codePointAt(0)};` }, "612623383539343b62"],
  ["日é本", "iso-2022-jp", { onUnmappable: () => "" }, "1b2442467c4b5c1b2842"],
])("%j in %s with %j is %s", (text, encoding, options, expected) => {
  const output = encode(text, encoding, options);
  expect([hex(output), output.constructor, output.buffer.byteLength]).toEqual([expected, Uint8Array, output.length]);
});

test("an unmappable character is named, with its offset", () => {
  const error = thrown(() => encode("ab→", "windows-1252", { bom: true }));
  expect(error).toBeInstanceOf(EncodeError);
  expect(error).toMatchObject({ code: "ERR_UNENCODABLE", offset: 2, character: "→", encoding: "windows-1252" });
  expect(error.message).toBe("windows-1252 cannot hold U+2192 at offset 2: pass onUnmappable to replace it");
});

test.each(all)("%s refuses a lone surrogate", (encoding) => {
  for (const character of ["\ud83d", "\ude00"]) {
    expect(thrown(() => encode(`a${character}`, encoding, { bom: true }))).toMatchObject({ offset: 1, character });
  }
});

test("a replacement must be text that the encoding has", () => {
  expect(thrown(() => encode("a→", 1252, { onUnmappable: () => "⇒" }))).toMatchObject({ offset: 1, character: "→" });
  expect(() => encode("→", 1252, { onUnmappable: () => null })).toThrow(
    "the result of onUnmappable has the wrong type",
  );
  expect(() => encode("a", 1252, { onUnmappable: "?" })).toThrow("onUnmappable has the wrong type");
  expect(() => encode(1, 1252)).toThrow(TypeError);
  expect(() => encode("a")).toThrow("encoding has the wrong type (undefined)");
});

test.each(unicode)("encoding any text as %s and decoding it is the identity", (encoding) => {
  const property = fc.property(fc.string({ unit: "binary", maxLength: 600, size: "max" }), (text) => {
    expect(decode(encode(`a${text}`, encoding, { bom: true }))).toBe(`a${text}`);
  });
  fc.assert(property, { seed: 6, numRuns: 50 });
});

const texts = fc.string({
  unit: fc.constantFrom(..."a\\~\n¥‾é日本ｶ한😀\ufeff\x1b", "\ud83d", "\ude00"),
  maxLength: 20,
});

test.each([...unicode, ...multiByte, "windows-1252"])("any chunks encode to %s as one call does", (encoding) => {
  const settings = fc.record({
    bom: fc.boolean(),
    onUnmappable: fc.constantFrom(
      undefined,
      () => "",
      () => "?",
    ),
  });
  const property = fc.property(texts, chunkSizes, settings, (text, sizes, options) => {
    const encoder = createEncoder(encoding, options);
    const chunked = () => joined(...cut(text, sizes).map(encoder.write), encoder.end());
    expect(outcome(chunked)).toEqual(outcome(() => encode(text, encoding, options)));
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test.each([
  ["1〜2", "shift_jis", "31816032"],
  ["‖−—¢£¬¥‾", "shift_jis", "8161817c815c8191819281ca5c7e"],
  ["〜¥", "euc-jp", "a1c15c"],
  ["〜¥", "iso-2022-jp", "1b244221411b284a5c1b2842"],
  ["ハ\u309aン", "shift_jis", "83708393"],
  ["Mu\u0308", 1252, "4dfc"],
  ["한".normalize("NFD"), "euc-kr", "c7d1"],
])("bestFit writes %s in %s, however it is cut", (text, encoding, expected) => {
  expect(() => encode(text, encoding)).toThrow("cannot hold");
  expect(hex(encode(text, encoding, { bestFit: true }))).toBe(expected);
  const encoder = createEncoder(encoding, { bestFit: true });
  expect(hex(joined(...text.split("").map((unit) => encoder.write(unit)), encoder.end()))).toBe(expected);
});

test("bestFit drops no accent, and leaves the rest to onUnmappable", () => {
  const bestFit = true;
  expect(thrown(() => encode("u\u0308ł", 1252, { bestFit }))).toMatchObject({ offset: 2, character: "ł" });
  expect(thrown(() => encode("z\u0301", 1252, { bestFit }))).toMatchObject({ offset: 1 });
  expect(thrown(() => encode("−", 1252, { bestFit })).offset).toBe(0);
  expect(hex(encode("u\u0308→", 1252, { bestFit, onUnmappable: () => "?" }))).toBe("fc3f");
});

test.each(["NFC", "NFD"])("windows-1258 takes each Vietnamese letter in %s", (form) => {
  expect(hex(encode("Việt".normalize(form), 1258))).toBe("5669eaf274");
  const letters = [..."aăâeêioôơuưy"].flatMap((vowel) =>
    [..."\u0300\u0301\u0303\u0309\u0323"].map((tone) => vowel + tone),
  );
  const text = (letters.join("") + letters.join("").toUpperCase()).normalize(form);
  expect(decode(encode(text, 1258), 1258).normalize(form)).toBe(text);
});

test("end writes a last text, and refuses one that comes after the end", () => {
  const encoder = createEncoder("utf-8");
  expect([encoder.write("\ud83d"), encoder.end("\ude00"), encoder.end()].map(hex)).toEqual(["", "f09f9880", ""]);
  expect(() => encoder.end("a")).toThrow("has ended");
});

test("an encoder holds back only what an accent could join", () => {
  const encoder = createEncoder(1258);
  expect(["Name: ", "50%\r", "a"].map((text) => encoder.write(text).length)).toEqual([6, 4, 0]);
  const japanese = createEncoder("shift_jis", { bestFit: true });
  expect([...japanese.write("="), ...japanese.end("\u0338")]).toEqual([0x81, 0x82]);
});
