import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, chunkSizes, cut, decodeChunks, joined, outcome, thrown } from "../../test/bytes";
import { createDecoder, decode, encode } from "../index";

function heard(read, options) {
  const warnings = [];
  const text = outcome(() =>
    read({ ...options, onWarning: (w) => warnings.push(`${w.reason} ${w.offset} ${w.encoding}`) }),
  );
  return [text, ...warnings.sort()];
}

const legacy = encode("José\n", 1252);
const parts = { fallback: 1252, onInvalid: "fallback" };

test.each([
  [joined("Zoë\n"), parts, "Zoë\n"],
  [legacy, parts, "José\n"],
  [legacy, { encoding: 1252 }, "José\n"],
  [joined("plain"), { encoding: 1252 }, "plain"],
  [bytes("61 ff 62 ff e3"), { onInvalid: "replace" }, "a\ufffdb\ufffd\ufffd", "invalid 1 utf-8", "truncated 4 utf-8"],
  [joined("René\n", legacy), parts, "René\nJosé\n", "mixed 9 utf-8"],
  [joined(legacy, "René\n"), parts, "José\nRené\n", "mixed 8 windows-1252"],
  [joined("one\r\n", encode("two\r\n", "utf-16le")), parts, "one\r\ntwo\r\n", "mixed 5 utf-8"],
  [bytes("93fa 967b ff"), { ...parts, fallback: 932 }, "日本\ufffd", "invalid 4 shift_jis"],
  [joined(legacy, "René\n"), { encoding: 1252 }, "José\nRenÃ©\n", "mixed 8 windows-1252"],
  [joined("René\n", legacy), { encoding: 1252 }, "RenÃ©\nJosé\n", "mixed 9 windows-1252"],
  [joined("René\n"), { encoding: 1252 }, "RenÃ©\n", "mislabelled 3 utf-8"],
])("warning %#, in one call and byte by byte", (input, options, ...expected) => {
  expect(heard((all) => decode(input, all), options)).toEqual(expected);
  expect(heard((all) => decodeChunks(cut(input, [1]), all), options)).toEqual(expected);
});

test("listening changes no replaced text, even in an encoding with modes", () => {
  const piece = fc.constantFrom("1b2442", "1b2842", "467c", "2b", "4147", "2d", "ff", "61", "c3a9").map(bytes);
  const names = fc.constantFrom("iso-2022-jp", "utf-7", "utf-8", "shift_jis", "utf-16le");
  const property = fc.property(fc.array(piece), names, chunkSizes, (pieces, encoding, sizes) => {
    const options = { encoding, onInvalid: "replace" };
    const [text] = heard((all) => decodeChunks(cut(joined(...pieces), sizes), all), options);
    expect(text).toBe(decode(joined(...pieces), options));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("an error from the listener stops the decoder", () => {
  const decoder = createDecoder({ onInvalid: "replace", encoding: "utf-8", onWarning: () => JSON.parse("") });
  expect(thrown(() => decoder.write(bytes("ff616161")))).toBe(thrown(() => decoder.end()));
});

test("lookAhead lets a stream see past a word that is UTF-8 by chance", () => {
  const text = `abc 小${" ".repeat(200_000)}日`;
  const read = (lookAhead) => decodeChunks(cut(encode(text, 936), [9999]), { fallback: 936, lookAhead });
  expect(read(300_000) === text).toBe(true);
  expect(thrown(() => read(150_000)).reason).toBe("invalid");
  expect(() => read(Number.NaN)).toThrow(TypeError);
});

test("end reads a last chunk, and refuses one that comes after the end", () => {
  const decoder = createDecoder("utf-8");
  expect([decoder.write(bytes("61c3")), decoder.end(bytes("a9")), decoder.end()]).toEqual(["a", "é", ""]);
  expect(() => decoder.end(bytes("61"))).toThrow("has ended");
  expect(() => createDecoder().end("a")).toThrow(TypeError);
});
