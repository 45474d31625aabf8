import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, hex, outcome, thrown } from "../../../test/bytes";
import { all } from "../../../test/encodings";
import * as codecs from "../../codecs";
import { DecodeError, decode, detectBom, encode } from "../../index";

const { decodeByBom, shiftJis, utf8, utf16le, windows1252 } = codecs;
const camelCase = (name) => name.replace(/[-_](.)/g, (_, next) => next.toUpperCase());

test("there is one for each encoding, under its name in camel case", () => {
  expect(Object.keys(codecs).sort()).toEqual([...all.map(camelCase), "decodeByBom"].sort());
  expect(all.map((name) => codecs[camelCase(name)].name)).toEqual(all);
});

test.each(all)("%s gives what decode and encode give, and fails where they do", (encoding) => {
  const codec = codecs[camelCase(encoding)];
  const withoutAdvice = (run) => {
    const result = outcome(run);
    return result.message ? { ...result, message: result.message.split(":")[0] } : result;
  };
  const texts = fc.string({
    unit: fc.constantFrom("a", " ", "é", "я", "日", "😀", "\ud83d"),
    maxLength: 80,
    size: "max",
  });
  const modes = fc.constantFrom(undefined, "throw", "replace");
  const property = fc.property(
    texts,
    fc.uint8Array({ maxLength: 4 }),
    modes,
    fc.boolean(),
    (text, tail, onInvalid, bom) => {
      expect(outcome(() => codec.encode(text, { bom }))).toEqual(outcome(() => encode(text, encoding, { bom })));
      const input = Uint8Array.of(...encode(text, encoding, { bom, onUnmappable: () => "?" }), ...tail);
      fc.pre((detectBom(input)?.encoding ?? encoding) === encoding);
      expect(withoutAdvice(() => codec.decode(input, onInvalid && { onInvalid }))).toEqual(
        withoutAdvice(() => decode(input, { encoding, onInvalid })),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("a codec drops only its own BOM, and never guesses", () => {
  expect(utf8.decode(bytes("efbbbf 610062006300"))).toBe("a\0b\0c\0");
  expect(utf8.decode(bytes("efbbbf 61"), { keepBom: true })).toBe("\ufeffa");
  expect(windows1252.decode(bytes("fffe 80"))).toBe("ÿþ€");
  expect(shiftJis.decode(bytes("93fa 93"), { onInvalid: "replace" })).toBe("日\ufffd");
  expect(hex(utf16le.encode("a", { bom: true }))).toBe("fffe6100");
  const error = thrown(() => utf8.decode(bytes("efbbbf 61 e9 62")));
  expect([error instanceof DecodeError, error.offset]).toEqual([true, 4]);
});

test.each([
  ["feff 0061", undefined, "a"],
  ["fffe0000 61000000", undefined, "a"],
  ["c3a9", undefined, "é"],
  ["e9", windows1252, "é"],
  ["efbbbf c3a9", windows1252, "é"],
])("decodeByBom reads %s", (input, otherwise, text) => {
  expect(decodeByBom(bytes(input), otherwise)).toBe(text);
});

test("wrong arguments are named", () => {
  expect(() => decodeByBom(bytes("61"), "windows-1252")).toThrow("pass a codec");
  expect(() => utf8.decode(bytes("61"), { onInvalid: "fallback" })).toThrow('pass "throw" or "replace"');
  expect(() => utf8.decode("a")).toThrow("bytes has the wrong type");
  expect(() => utf8.encode(1)).toThrow("text has the wrong type");
});
