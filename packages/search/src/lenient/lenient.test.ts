import { ordinal, span, stripPrefix, stripRepeatedSuffix, stripSuffix } from "@selvage/span";
import { describe, expect, test, vi } from "vitest";
import { lenient } from "./lenient";

const ranges = (comparison, text, needle) =>
  [...comparison.findAll(text, needle)].map(({ start, end }) => [start, end]);

test.each([
  ["en", "the baker’s dozen", "baker's", [[4, 11]]],
  ["uk", "пʼять днів", "п'ять", [[0, 5]]],
  ["en", "say “yes” now", '"yes"', [[4, 9]]],
  ["en", "free Wi\u2011Fi", "wi-fi", [[5, 10]]],
  ["en", "1914–18", "1914-18", [[0, 7]]],
  ["en", "wait…", "...", [[4, 5]]],
  ["en", "10\u00a0km away", "10 km", [[0, 5]]],
  ["en", "a red\nkite flew", "red kite", [[2, 10]]],
  ["en", "a red  kite flew", "red kite", [[2, 11]]],
  ["en", "costs 1.50", "150", []],
  ["en", "C# and Cobol", "c#", [[0, 2]]],
  ["de", "Fahr\u00adradweg", "fahrrad", [[0, 8]]],
  ["ko", "한국", "하", [[0, 1]]],
  ["ko", "한국", "한ㄱ", [[0, 2]]],
  ["ko", "나라", "날", [[0, 2]]],
  ["ko", "\u1112\u1161\u11ab\u1100\u116e\u11a8.txt", "한국", [[0, 6]]],
  ["hi", "किताब", "क", [[0, 2]]],
  ["hi", "प्रेम", "प्", [[0, 4]]],
  ["th", "ลำปาง", "ล", [[0, 2]]],
  ["de", "München", "mun", [[0, 3]]],
  ["de", "München", "muen", [[0, 3]]],
  ["en", "Straße", "stras", [[0, 5]]],
  ["en", "oﬃce", "of", [[0, 2]]],
  ["fr", "un Œuf", "oeuf", [[3, 6]]],
  ["pl", "Łódź", "lodz", [[0, 4]]],
  ["es", "España", "espana", [[0, 6]]],
  ["da", "København", "kobenhavn", [[0, 9]]],
  ["da", "Århus", "aar", [[0, 2]]],
  ["en", "Diyarbakır", "diyarbakir", [[0, 10]]],
  ["ru", "самолёт", "самолет", [[0, 7]]],
  ["ru", "мой", "мои", []],
  ["ar", "مَدْرَسَة", "مدرسة", [[0, 9]]],
  ["ar", "أرض", "ارض", [[0, 3]]],
  ["fa", "کیف", "كيف", [[0, 3]]],
  ["he", "שָׁלוֹם", "שלום", [[0, 7]]],
  ["ja", "カメラ", "かめら", [[0, 3]]],
  ["ja", "ﾃﾞｰﾀ", "データ", [[0, 4]]],
  ["ja", "バス パス ハス", "パス", [[3, 5]]],
  ["en", "ok 👍🏽", "👍", [[3, 7]]],
  ["en", "red \u200b\r\n\u00ad kite", "red kite", [[0, 13]]],
  ["en", "a \t b", " ", [[1, 4]]],
  ["en", "oﬃce", "ice", [[1, 4]]],
  ["en", "🇩🇪🇫🇷", "🇫🇷", [[4, 8]]],
  ["en", "👩\u200d🔬!", "🔬", [[0, 5]]],
  ["en", "😀\ud83d", "\ud83d", [[2, 3]]],
  ["en", "abc", "\u200b", []],
  ["de", "Menue", "menü", [[0, 5]]],
  ["de", "Müller-Lüdenscheid", "mueller-luedenscheid", [[0, 18]]],
  ["en", "5 m²", "m2", [[2, 4]]],
  ["he", "שלום", "שלומ", [[0, 4]]],
  ["ur", "لاہور", "لاهور", [[0, 5]]],
  ["ur", "بڑے", "بڑي", [[0, 3]]],
  ["kk", "Қарағанды", "караганды", [[0, 9]]],
  ["ru", "Қарағанды", "караганды", []],
  ["th", "แมว", "เเมว", [[0, 3]]],
  ["th", "แมว", "เมว", []],
  ["th", "ที่", "ท\u0e48\u0e35", [[0, 3]]],
  ["th", "น้ำ", "น\u0e4d\u0e49า", [[0, 3]]],
  ["th", "น้ำ", "นำ\u0e49", [[0, 3]]],
  ["pa", "ਪੰਜਾਬ", "ਪਂਜਾਬ", [[0, 5]]],
  ["ja", "霞ヶ関", "霞ケ関", [[0, 3]]],
  ["ja", "\u2ed1崎", "長崎", [[0, 2]]],
  ["en", "👩🏽\u200d💻", "👩\u200d💻", [[0, 7]]],
  ["en", "👩🏽\u200d💻", "👩🏽", [[0, 7]]],
  ["en", "👩🏽\u200d💻", "👩🏿\u200d💻", []],
  ["en", "🧑🏽\u200d🤝\u200d🧑🏻", "🧑\u200d🤝\u200d🧑", [[0, 12]]],
  ["en", "1½ cups", "11", []],
  ["en", "1½ cups", "1/2", [[1, 2]]],
  ["en", "1½ cups", "1½ cup", [[0, 6]]],
  ["en", "1½ cups", " ", [[2, 3]]],
])("%s: in %j, %j is at %j", (locale, text, needle, expected) => {
  expect(ranges(lenient(locale), text, needle)).toEqual(expected);
});

test.each([
  ["İstanbul ISPARTA", "istanbul ısparta"],
  ["STRAẞE", "strasse"],
  ["Đà Nẵng, Phước", "da nang, phuoc"],
  ["Ærøskøbing", "aeroskobing"],
  ["Þórður", "thordur"],
  ["Gəncə", "gence"],
  ["Ĳssel ǅ", "ijssel dz"],
  ["ΟΔΟΣ", "οδός"],
  ["ᾠδή", "ωδη"],
  ["за\u0301мок", "замок"],
  ["МОИ\u0306", "мой"],
  ["Hawaiʻi", "hawai'i"],
  ["d´Arc", "d'arc"],
  ["5′ 3″", "5' 3\""],
  ["«да»", '"да"'],
  ["−5", "-5"],
  ["Ｔｏｋｙｏ\u3000２０", "tokyo 20"],
  ["½", "1/2"],
  ["٢٠۲۴ २", "2024 2"],
  ["ﾊﾟﾝ", "ぱん"],
  ["か\u3099か゛", "ガガ"],
  ["مـــدرسة", "مدرسه"],
  ["إسلام آمن ٱل", "اسلام امن ال"],
  ["مسؤول رئيس", "مسوول رييس"],
  ["ﻻ", "لا"],
  ["می\u200cرود", "ميرود"],
  ["\u095bरूर", "जरूर"],
  ["അവൻ", "അവന്\u200d"],
  ["❤\ufe0f", "❤"],
  ["\ufeffa\u200eb\0", "ab"],
])("%j equals %j", (a, b) => {
  expect([lenient().equals(a, b), lenient().equals(b, a)]).toEqual([true, true]);
});

test.each([
  ["мои\u0306", "мои"],
  ["мои", "мой"],
  ["が", "か"],
  ["か\u3099", "か"],
  ["ﾊﾞ", "ﾊ"],
  ["ヷ", "ワ"],
  ["ば", "ぱ"],
  ["きょう", "きよう"],
  ["データ", "デ-タ"],
  ["किताब", "कताब"],
  ["कुल", "किल"],
  ["क्रम", "करम"],
  ["ข้าว", "ข่าว"],
  ["กิน", "กน"],
  ["ทำ", "า"],
  ["한국", "ㄴ"],
  ["한국", "ㅏ"],
  ["한국", "하국"],
  ["간아", "가나"],
  ["까", "가"],
  ["redkite", "red kite"],
  ["red kite", "redkite"],
  ["red\u200bkite", "red kite"],
  ["wi-fi", "wi fi"],
  ["it's", "its"],
  ["it's", 'it"s'],
  ["a--b", "a-b"],
  ["a¨b", "a b"],
  ["a ≠ b", "="],
  ["München", "muen"],
  ["🇩🇪🇫🇷", "🇪🇫"],
  ["👍🏽", "👍🏿"],
  [
    "🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}",
    "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
  ],
  ["😀", "\ud83d"],
  ["😀", "\ude00"],
  ["\ud83d\u200b\ude00", "😀"],
])("%j does not include %j", (text, needle) => {
  expect(lenient().includes(text, needle)).toBe(false);
});

test("only equals needs both sides whole", () => {
  const { equals, matchPrefix, matchSuffix } = lenient();
  expect([equals("Wi\u2011Fi  café", "wi-fi cafe"), equals("Straße", "stras"), equals("한", "하")]).toEqual([
    true,
    false,
    false,
  ]);
  expect([matchPrefix("Straße", "stras"), matchSuffix("대한민국", "민구"), matchPrefix("æble", "eble")]).toEqual([
    5, 2, -1,
  ]);
});

test("works with the affix functions and Span", () => {
  expect(stripPrefix("Ré:  hello", "re: ", lenient())).toBe("hello");
  expect(stripSuffix("Hauptstraße\u200e", "STRASSE", lenient())).toBe("Haupt");
  expect(stripRepeatedSuffix("a–—-", "-", lenient())).toBe("a");
  expect(span("1914–18").cut("-", lenient()).map(String)).toEqual(["1914", "18"]);
  expect(lenient().oneOf(["cerven", "cervenec"]).matchPrefix("3. Červenec", 3)).toEqual({ which: 1, length: 8 });
});

describe("locales", () => {
  test.each([["de"], ["DE-at"], ["de_DE.UTF-8"], ["de@euro"], [new Intl.Locale("de-CH")], [["?", "en", "de"]]])(
    "%s adds the German spellings",
    (locale) => {
      expect(["mun", "muen", "mün"].map((needle) => lenient(locale).matchPrefix("München", needle))).toEqual([3, 3, 3]);
    },
  );

  test.each([["C"], ["POSIX"], ["en_US.UTF-8"], [""], ["*"], ["den"], ["tr"], [[]], [null], [[undefined]]])(
    "%j adds none",
    (locale) => {
      expect(lenient(locale)).toBe(lenient());
    },
  );

  test.each([
    ["de", "Muenchen", "münchen", true],
    ["de", "Munchen", "muenchen", false],
    ["de", "Muenchen", "munchen", false],
    ["de", "Tür", "er", false],
    ["da", "Aarhus", "århus", true],
    ["nb", "Tromsø", "tromsoe", true],
    ["sv", "Malmö", "malmoe", true],
    ["sr-Latn", "Đoković", "djokovic", true],
  ])("%s: %j includes %j is %j", (locale, text, needle, expected) => {
    expect(lenient(locale).includes(text, needle)).toBe(expected);
  });

  test.each(["jorg-mueller-dorde", "joerg-muller-dorde", "jorg-muller-djordje", "joerg-mueller-djordje"])(
    "a further language takes no spelling away: %s",
    (needle) => {
      expect(lenient(["de", "da", "hr"]).equals("Jørg-Müller-Đorđe", needle)).toBe(true);
    },
  );

  test("a wrong type is an error", () => {
    expect(() => lenient(1)).toThrow("locale has the wrong type (number)");
    expect(() => lenient(["de", {}])).toThrow("locale[1] has the wrong type (object)");
  });

  test("Intl is not needed", async () => {
    vi.resetModules();
    vi.stubGlobal("Intl", undefined);
    try {
      const fresh = await import("./lenient");
      expect(fresh.lenient("de").find("in München", "muen")).toEqual({ start: 3, end: 6 });
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

test.each(["matchPrefix", "matchSuffix", "find", "findLast", "findAll"])(
  "%s refuses what ordinal refuses",
  (method) => {
    const errorOf = (comparison, given) => {
      try {
        comparison[method](...given);
      } catch (error) {
        return error;
      }
    };
    for (const given of [
      [null, "a"],
      ["a", 1],
      ["a", "a", -1],
      ["a", "a", 0, 2],
      ["a", "a", "0"],
      ["ab", 1, 2, 1],
    ]) {
      expect(errorOf(lenient(), given)).toBeInstanceOf(Error);
      expect(errorOf(lenient(), given)).toEqual(errorOf(ordinal, given));
    }
  },
);
