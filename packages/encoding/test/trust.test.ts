// The rules of trust in docs/architecture.md, as properties.
import { isUtf8 } from "node:buffer";
import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSampler, decode, encode, sniff } from "../src/index";
import { chunkSizes, cut, decodeChunks, joined, thrown } from "./bytes";
import { legacyText, sources } from "./mixed-samples";
import { seeded } from "./sniffing-samples";

const MODES = ["throw", "replace", "fallback"];

/** Correct text in a legacy encoding, of a few words up to more than a stream's window. */
const legacyFile = fc
  .tuple(fc.constantFrom(...sources), fc.constantFrom(20, 300, 300, 5000, 90_000), fc.nat())
  .map(([source, length, seed]) => {
    const text = legacyText(source, length, seeded(seed));
    return { text, encoding: source.encoding, input: encode(text, source.encoding) };
  })
  .filter(({ input }) => !isUtf8(input));

describe("valid text in a stated encoding is read, and a recovery option changes nothing in it", () => {
  test("stated by a fallback", () => {
    const property = fc.property(legacyFile, fc.constantFrom(...MODES), ({ text, encoding, input }, onInvalid) => {
      const options = { fallback: encoding, onInvalid };
      expect(decode(input, options) === text).toBe(true);
      expect(decodeChunks(cut(input, input.length < 1000 ? [1] : [4099]), options) === text).toBe(true);
      expect(sniff(input, options).source).toBe("fallback");
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("stated by a BOM", () => {
    const han = fc.string({ unit: fc.integer({ min: 0x4e00, max: 0x9fa5 }).map(String.fromCharCode), maxLength: 12 });
    const words = fc.constantFrom(
      "id\tname",
      "数据",
      "上",
      "禁用空闲计时器",
      "版權資訊",
      "ਪੰਜਾਬ",
      "é",
      " ",
      "\r\n",
      "\n",
    );
    const texts = fc.array(fc.oneof(han, words), { maxLength: 8 }).map((pieces) => pieces.join(""));
    const names = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le");
    const property = fc.property(
      texts,
      names,
      fc.constantFrom(...MODES),
      chunkSizes,
      (text, name, onInvalid, sizes) => {
        const input = encode(text, name, { bom: true });
        expect(decode(input, { fallback: 1252, onInvalid })).toBe(text);
        expect(decodeChunks(cut(input, sizes), { fallback: 1252, onInvalid })).toBe(text);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 1500 });
  });

  test.each([
    ["// 사용자 확인\n// null체크 후 저장\n", "euc-kr"],
    ["这个 app没 问题\n", "gbk"],
    [`\n    ┌${"─".repeat(60)}┐\n`, "gbk"],
    ["Новый холщовый мешок\n", 866],
    ["userчипs\nuserшиньон\nмир\n", 866],
    ["шельмецов\nшельмецом\nмир\n", 866],
    ["สวัสดี ครับ\nuserรกs\n", 874],
    ["code§§libellé§§ville\n1§§UMEÅ§CAFÉ§Straß§x\n", 1252],
    ["café\xa0»\nthé\xa0»\nl’été\n", 1252],
    ["Мощность 100 В·А\n", 1251],
    ["Register Ä–Z für Bücher\n", 1252],
    ["A IRMÃ’s café\n", 1252],
    ["MARELE CÂŞTIG ÎN ŢARĂ\n", 1250],
    ["値を増やして再度updateコマンドを実行する。\n", 932],
  ])("%j in %s, once or many times", (line, fallback) => {
    for (const text of [line, line.repeat(3000)]) {
      for (const onInvalid of MODES)
        expect(decode(encode(text, fallback), { fallback, onInvalid }) === text).toBe(true);
    }
  });
});

describe("only overwhelming evidence calls input mixed", () => {
  test("a word in other letters is enough near the start, and not after much legacy text", () => {
    const withWordAfter = (lines) => joined(encode("un café noir\n".repeat(lines), 1252), "Plzeň\n");
    expect(thrown(() => decode(withWordAfter(1), { fallback: 1252 })).reason).toBe("mixed");
    expect(decode(withWordAfter(5000), { fallback: 1252 }).slice(-7)).toBe("PlzeÅˆ\n");
  });

  test.each([
    [1252, "café", "René Fuß Öl STRÖM"],
    [1250, "Plzeň", "Szabó Dušan Marková"],
    [1254, "Çağrı", "Pınar Oğuz"],
    [1257, "Rīga", "Cēsis ZĪLE"],
    [932, "東京", "結菜 正夫"],
    [936, "上海", "北京"],
    [949, "서울", "민하"],
  ])("a word in the letters of %s is enough after any amount", (fallback, legacy, words) => {
    const rows = `1;${legacy};12.50\r\n`.repeat(9000);
    for (const word of words.split(" ")) {
      const input = joined(encode(rows, fallback), `2;${word};3\r\n`);
      expect(thrown(() => decode(input, { fallback })).reason).toBe("mixed");
      expect(decode(input, { fallback, onInvalid: "fallback" }).slice(rows.length)).toBe(`2;${word};3\r\n`);
    }
  });

  test.each([
    [1250, "PÄŤ Ăştia ADRESĂ”"],
    [28592, "DĹŽKA"],
    [1252, "AMANHÃ… IRMÃ’S PÅ\xa0VEJ"],
    [1251, "Р№ С…"],
    ["macintosh", "√π"],
    [932, "蠅取紙 鬢削ぎ"],
    ["euc-jp", "羞らい"],
  ])("a word in %s that is valid UTF-8 by chance is not", (fallback, words) => {
    for (const word of words.split(" ")) {
      const rows = encode("1;° §;12.50\r\n".repeat(20), fallback, { onUnmappable: () => "" });
      const input = joined(rows, encode(`2;${word};3\r\n`, fallback));
      expect(decode(input, { fallback })).toBe(decode(input, fallback));
    }
  });

  test("200 characters of UTF-8 are noticed where they start, and read, in any legacy file", () => {
    const parts = ["fra", "deu_1996", "pol", "rus", "ell_monotonic", "jpn", "cmn_hans", "kor", "tha"].map(
      (code) => `${prose(code).replaceAll("\n", " ").slice(1500, 1700)}\n`,
    );
    const property = fc.property(legacyFile, fc.constantFrom(...parts), ({ text, encoding, input }, part) => {
      const mixed = joined(input, part, input);
      const error = thrown(() => decode(mixed, { fallback: encoding }));
      expect(error.message).toContain("`encoding`");
      expect(error.offset - input.length).toSatisfy((offset) => offset >= 0 && offset < joined(part).length);
      const options = { fallback: encoding, onInvalid: "fallback" };
      expect(decodeChunks(cut(mixed, [4099]), options) === text + part + text).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

test("a sample is as valid as its input", () => {
  const property = fc.property(legacyFile, fc.boolean(), ({ encoding, input }, isOneLine) => {
    const sampler = createSampler();
    sampler.write(isOneLine ? input.map((byte) => (byte === 0x0a ? 0x2c : byte)) : input);
    const sample = sampler.end();
    expect(sample.length).toBeLessThanOrEqual(65_536);
    expect(decode(sample, encoding)).not.toBe("");
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("so is one of ISO-2022-JP, wherever it is cut", () => {
  for (let padding = 0; padding < 12; padding++) {
    const text = `${"a".repeat(padding)}${"日本a".repeat(9000)}`;
    const fallback = (sample) => (decode(sample, "iso-2022-jp") ? "iso-2022-jp" : "ascii");
    expect(decode(encode(text, "iso-2022-jp"), { fallback }) === text).toBe(true);
  }
});

test.each([
  "1\n2\n3\n\f\n",
  "1\n2\n\x1a",
  "1\n2\n3\n\x1a\n",
  "1\n2\n\x1a3\n4\n\x1a\r\n",
  "a\0b\0c\0abc\0",
  "docs/guide.md\0src/index.ts\0package.json\0a\0b\0c\0d\0e\0f\0g\0h\0i\0j\0k\0",
  `${"some/long/path.txt\0".repeat(99)}${"a\0b\0c\0d\0".repeat(9)}`,
])("plain ASCII %# is not UTF-16", (text) => {
  for (const onInvalid of MODES) expect(decode(joined(text), { fallback: 1252, onInvalid })).toBe(text);
});
