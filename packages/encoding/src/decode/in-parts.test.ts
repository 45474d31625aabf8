import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, chunkSizes, cut, decodeChunks, joined, outcome, thrown } from "../../test/bytes";
import { decode, encode, sniff } from "../index";

const filler = "7;John Carter;Main Street 1\n".repeat(3000);

/** In `template`, the text in braces is in the legacy encoding and the rest is UTF-8. */
function mix(template, encoding) {
  const pieces = template.split(/[{}]/);
  return {
    input: joined(...pieces.map((piece, i) => (i % 2 ? encode(piece, encoding) : piece))),
    text: pieces.join(""),
  };
}

describe.each([
  ["login René\nlogin Zoë\nlogin {José}\n", 1252],
  ["{José\nAndré\nMüller\nGarçon}\nRené\n", 1252],
  ["{café}\nonly £5 or £10\n", 1252],
  ["CAFÉ,{NESTLÉ}\n", 1252],
  ["It’s here{\xa0}now – ok\n", 1252],
  ["Zoë{\xa0}René", 1252],
  ["René|{José}|Zoë\r", 1252],
  ["PERIÓDICO DE AVILÉS\n{ESPAÑA}\n", 1252],
  ["té\n{café}\n", 850],
  ["на\n{столе}\n", 866],
  [`${"✓ passed\n".repeat(70)}{José}\n`, 1252],
  ["{Привет, мир}\nдом №5\n", 1251],
  ["{你好世界}\n打开文件\n11×15\n", 936],
  ["René\n{IRMÃ}\n", 1252],
  ["Plzeň\n{5 Å}\n", 1252],
  ["打开文件\n{è}\n", 1252],
  ["打开文件\n{café…}\n", 1252],
  ["Привет\n{нет}\nРазмер {С}\n", 1251],
  [`{нет}\n${filler}Привет\nРазмер {С}\n`, 1251],
  ["10 μm, 25 °C\n{José}\n", 1252],
  ["打开{é}文件\n", 1252],
  ["🚀 {déjà}\n", 1252],
  ["Plzeň\n{Žluťoučký kůň}\n", 1250],
  ["{Привет, мир}\nда\n{нет}\n", 1251],
  ["Привет{мир}\n", 1251],
  ["{антверпенцем\n}Это настоящий текст\n", 866],
  ["{Привет мир\nудочка\nчем\n}Это настоящий текст\n", 866],
  ["{Ошибка чтения}\nФайл и папка\nи\n", 866],
  ["// 打开文件\nopen();\n// {关闭文件并释放内存}\nclose();\n", 936],
  ["{谢谢\n你好}\n打开\n{学校}\n是\n", 936],
  ["1,山田太郎,{東京都千代田区}\n", 932],
  ["{안녕하세요}\n감사합니다\n{책}\n", 949],
  ["{關閉檔案}\nby René Müller für Jürgen\n", 950],
  ["{สวัสดี}\nขอบคุณ\n{รถ}\n", 874],
  [`René\n${filler}{José}\nZoë\n`, 1252],
  [`{José}\n${filler}René\n{Zoë}`, 1252],
  [`${"Zoë, ".repeat(5000)}{José}, ${"René, ".repeat(5000)}`, 1252],
  [`${"打开文件".repeat(9000)} {${"关闭文件".repeat(9000)}}`, 936],
])("mixed input %#", (template, fallback) => {
  const { input, text } = mix(template, fallback);
  const sizes = input.length < 1000 ? [1] : [4099, 1, 2];

  test("is an error, whose advice reads it correctly", () => {
    const error = outcome(() => decode(input, { fallback }));
    expect(error.message).toContain('onInvalid: "fallback"');
    expect(error.message).toContain("`encoding`");
    expect(outcome(() => decodeChunks(cut(input, sizes), { fallback }))).toEqual(error);
    expect(outcome(() => sniff(input, { fallback })).source).not.toBe("fallback");

    for (const option of [fallback, () => fallback]) {
      const options = { fallback: option, onInvalid: "fallback" };
      expect(decode(input, options)).toBe(text);
      expect(decodeChunks(cut(input, sizes), options)).toBe(text);
    }
    expect(decode(joined("\ufeff", input), { fallback, onInvalid: "fallback" }).slice(-6)).toBe(text.slice(-6));
  });
});

test("the error is where the second encoding starts", () => {
  const errorOf = (template) => thrown(() => decode(mix(template, 1252).input, { fallback: 1252 }));
  expect(errorOf("René {José}")).toMatchObject({ offset: 9, encoding: "utf-8" });
  expect(errorOf("{José} René")).toMatchObject({ offset: 8, encoding: "windows-1252", reason: "mixed" });
  const late = { offset: 5 + filler.length + 3, encoding: "windows-1252", reason: "mixed" };
  expect(errorOf(`{José}\n${filler}René`)).toMatchObject(late);
});

test.each([
  [joined("1,Zürich,Gen", [0xc3], "\n2,Köln,Bonn\n"), "1,Zürich,Gen\ufffd\n2,Köln,Bonn\n", 13],
  [joined("Zürich\nGen", [0xc3], "\n"), "Zürich\nGen\ufffd\n", 11],
  [joined("привет").subarray(0, -1), "приве\ufffd", 10],
  [joined("打开文", [0xe4, 0xbb], "打开\n"), "打开文\ufffd打开\n", 9],
  [joined("打开文件").subarray(1), "\ufffd开文件", 2],
  [joined("Zoë said ", [0xe2, 0x80], "\n"), "Zoë said \ufffd\n", 10],
  [joined("Zürich\nchoisir un caf", [0xc3], "...\n"), "Zürich\nchoisir un caf\ufffd...\n", 22],
  [joined("привет\nещё ", [0xd1], "\n"), "привет\nещё \ufffd\n", 20],
  [joined("打开文件\nFILE ", [0xe4, 0xbb], "\n"), "打开文件\nFILE \ufffd\n", 18],
  [joined("hợp nhất\nkhông h", [0xe1, 0xbb]), "hợp nhất\nkhông h\ufffd", 21],
  [joined("deploy done ", bytes("eda0bd edba80"), "\n"), "deploy done 🚀\n", 12],
  [joined("é", bytes("eda0bd edba80 eda0bd edba80"), "x"), "é🚀🚀x", 2],
])("damaged UTF-8 %# has no legacy part", (input, text, offset) => {
  const fallback = () => 1252;
  expect(thrown(() => decode(input, { fallback })).offset).toBe(offset);
  expect(decode(input, { fallback, onInvalid: "fallback" })).toBe(text);
  expect(decodeChunks(cut(input, [1]), { fallback, onInvalid: "fallback" })).toBe(text);
});

test.each([
  ["„Spaß“ ist groß“, für", 1252],
  ["«\xa0café\xa0» et\nCAFÉ\xa0!\nNESTLÉ®\n2×£5 Ø½ Å² déjà", 1252],
  ["“A IRMÃ” e a “MAÇÃ”, não", 1252],
  ["PÄŤ\nDĹŽKA\nTĚŠIT\nRÓŻ\nÚžas žlutý kůň", 1250],
  ["Ні\nВін в’є Ті\nЕё\nВ\xa02020 році", 1251],
  ["так\nчем\nсад\nшалфей\nсписок\nучивший\n├─┐ мир и труд", 866],
  ["её\nмир", "koi8-r"],
  ["Γ΄ τάξη", 1253],
  ["το βέλος και βάθος", 737],
  ["รถ\nลง\nแบบ\nสวัสดี", 874],
  ["谢谢\n学校\n模式\n3楼\n女\nhttp目录\ndebug模式\n你好，世界", 936],
  ["やさ\nﾃｽ\nこんにちは", 932],
  ["책\nPC처럼\n안녕", 949],
])("%j in %s is legacy text, though some of it is valid UTF-8", (text, fallback) => {
  for (const onInvalid of ["throw", "replace", "fallback"]) {
    expect(decode(encode(text, fallback), { fallback, onInvalid })).toBe(text);
  }
});

test("lines of prose in either encoding are read correctly, in any chunks", () => {
  const languages = [
    ["fra", 1252],
    ["pol", 1250],
    ["rus", 1251],
    ["rus", 866],
    ["cmn_hans", 936],
    ["jpn", 932],
    ["kor", 949],
    ["tha", 874],
  ].map(([code, encoding]) => {
    const text = decode(encode(prose(code), encoding, { onUnmappable: () => "'" }), encoding);
    return { encoding, lines: text.split("\n").filter((line) => line.length > 30) };
  });
  const picks = fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 1, maxLength: 8 });
  const property = fc.property(
    fc.constantFrom(...languages),
    picks,
    chunkSizes,
    ({ encoding, lines }, chosen, sizes) => {
      const template = chosen.map(([i, isLegacy]) =>
        isLegacy ? `{${lines[i % lines.length]}}` : lines[i % lines.length],
      );
      const { input, text } = mix(template.join("\n"), encoding);
      expect(decodeChunks(cut(input, sizes), { fallback: encoding, onInvalid: "fallback" })).toBe(text);
      const strict = outcome(() => decode(input, { fallback: encoding }));
      expect(strict === text || strict.code === "ERR_UNDECODABLE").toBe(true);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 150 });
});

test.each([
  ["打开文", 1252],
  ["打开文件并释放内存", 936],
])("%s with its last character cut is not read in %i", (text, fallback) => {
  const input = joined(text).subarray(0, -1);
  expect(thrown(() => decode(input, { fallback })).offset).toBe(input.length - 2);
});

test("UTF-8 with a cut character is an error, also where all of it is valid in a CJK fallback", () => {
  const input = joined("Spanyolország Oroszország Japán Egyesült ", [0xc3]);
  expect(thrown(() => decode(input, { fallback: 932 })).offset).toBe(input.length - 1);
});

test("a lone lead byte in CJK text is a cut character, not half of a legacy one", () => {
  const input = joined("안녕하세요\n잘못된 ", [0xec]);
  expect(decode(input, { fallback: 949, onInvalid: "fallback" })).toBe("안녕하세요\n잘못된 \ufffd");
});

test("a word that could be either is UTF-8 if a cut character is the only fault", () => {
  const input = joined("à Paris\n« oui »\ninterm", [0xc3], "\n");
  expect(decode(input, { fallback: 1250, onInvalid: "fallback" })).toBe("à Paris\n« oui »\ninterm\ufffd\n");
});

test("a part that the fallback cannot read either is an error with its offset", () => {
  const options = { fallback: 936, onInvalid: "fallback" };
  expect(thrown(() => decode(joined("打开文件 ", [0xff], "\n"), options))).toMatchObject({
    offset: 13,
    encoding: "gbk",
  });
  expect(thrown(() => decode(joined([0xb9], " 打开文件"), options))).toMatchObject({ offset: 0, reason: "invalid" });
});

test("asked to replace, it keeps whichever kind of text there is more of", () => {
  const options = { fallback: 1252, onInvalid: "replace" };
  expect(decode(mix("René Zoë {José}!", 1252).input, options)).toBe("René Zoë Jos\ufffd!");
  expect(decode(mix("René {Zoë José}!", 1252).input, options)).toBe("René Zoë José!");
});

test("mixed reading needs a fallback, and no legacy `encoding`", () => {
  expect(() => decode(bytes("61"), { onInvalid: "fallback" })).toThrow("fallback is not set");
  expect(() => decode(bytes("61"), { onInvalid: "fallback", fallback: 850, encoding: 1252 })).toThrow(TypeError);
  expect(decode(bytes("c3a9 20 e9"), { onInvalid: "fallback", fallback: 1252, encoding: "utf-8" })).toBe("é é");
});
