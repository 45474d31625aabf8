import { runInNewContext } from "node:vm";
import { prose } from "@selvage/corpus";
import { DecodeError, decode, encode, UnknownEncodingError } from "@selvage/encoding";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { rows } from "../test/rows";
import { accuracy, cut, spread, whole } from "../test/samples";
import { delimitedFiles, signFiles } from "../test/western-files";
import { guessEncoding, rankEncodings } from "./guess-encoding";

const throughFallback = (text, encoding) => decode(encode(text, encoding), { fallback: guessEncoding });
const throughGuess = (bytes, options) => decode(bytes, { encoding: guessEncoding(bytes, options) });

describe("legacy text", () => {
  test.each([
    ["Price: £20", 1252],
    ["name;city\r\nRenée;Orléans\r\n", 1252],
    ["café", 1252],
    ["José\n", 850],
    ["7;Gonçalves;12.50\r\n8;Canadá;9.00\r\n", "macintosh"],
    ["1;Novák;12.50\r\n", 852],
    ["Лаос\n", 866],
    ["Ошибка при открытии файла", 866],
    ["똠방각하 한국어 문장입니다. 햏자들이 모였습니다.", 949],
    ["价格是五欧元 𠀀 表示一个汉字", "gb18030"],
    ["┌────────┐\r\n│ Größe  │\r\n└────────┘", 850],
    ["Tiê\u0301ng Viê\u0323t là ngôn ngư\u0303", 1258],
    ["Dosya bulunamadı. İşlem başarısız oldu, lütfen yeniden deneyin.\r\n", 857],
    ["Το αρχείο δεν βρέθηκε. Δοκιμάστε ξανά αργότερα.\r\n", 737],
    ["Το αρχείο δεν βρέθηκε. Δοκιμάστε ξανά αργότερα.\r\n", 869],
    ["הקובץ לא נמצא. נסו שוב מאוחר יותר.", 862],
    ["Failas nerastas. Bandykite dar kartą vėliau, ačiū.", 775],
    ["Opération réussie : 20 € débités", 858],
    ["Date;Libellé;Montant (€)\r\n", 858],
    ["Příliš mnoho souborů, zkuste to prosím později.\r", "mac-centeuro"],
  ])("%j in %s fits decode's fallback", (text, encoding) => {
    expect(throughFallback(text, encoding)).toBe(text);
  });

  test.each([
    ["// 起動時に設定を読み込む\n// テストモードで、timeout を無視する\n", 932],
    ["値が TRUE で、list が空のときは何もしない。\n", 932],
    [`Report\r\n${"¯".repeat(20)}\r\nTotal: 5\r\n`, 1252],
    ["O‘zbekiston bo‘yicha yo‘l xaritasi\r\n", 1252],
    ["257\t175\tAF\t¯\tMACRON\n", 1252],
    ["1;Acme†;12.50\r\n", 1252],
    ["geht‘s gut", 1252],
    ["Order № 7;10.00\r\nOrder № 8;20.00\r\n", 1251],
  ])("%j in %s is read from all of its bytes, and from decode's sample", (text, encoding) => {
    expect(throughGuess(encode(text, encoding))).toBe(text);
    expect(throughFallback(text, encoding)).toBe(text);
  });

  test("names, prices and messages are nearly always read right", () => {
    const samples = rows.flatMap(([encodings, texts]) => encodings.flatMap((encoding) => whole(texts, encoding)));
    expect(samples.length).toBeGreaterThan(180);
    expect(accuracy(samples, guessEncoding)).toBeGreaterThan(98);
  });

  test.each([
    ["Renée", 1252],
    ["Иванов Иван", 1251],
    ["東京都の天気", 932],
  ])("%s is found after 2 MB of ASCII", (word, encoding) => {
    const text = `${"1,plain,row\n".repeat(180_000)}2,${word},row\n`;
    expect(throughGuess(encode(text, encoding)).slice(-30)).toBe(text.slice(-30));
    expect(throughFallback(text, encoding).slice(-30)).toBe(text.slice(-30));
  });

  test.each(["bre", "wol", "fur"])("%s has no model of its own, and stays in windows-1252", (code) => {
    expect(accuracy(cut(prose(code), "windows-1252", 1024).slice(0, 3), guessEncoding)).toBe(100);
  });

  test("one late byte tells two pages apart", () => {
    const text = `${prose("deu_1996", 300_000).replaceAll("\u2010", "-")} 20 €`;
    expect(guessEncoding(encode(text, "iso-8859-15"))).toBe("iso-8859-15");
  });

  test("one late byte rules an encoding out", () => {
    const bytes = Buffer.concat([encode("日本語の文章です。\n".repeat(20_000), 932), Buffer.of(0x81, 0x20)]);
    expect(rankEncodings(bytes).map(({ encoding }) => encoding)).not.toContain("shift_jis");
  });

  test.each([
    ["jpn", "shift_jis"],
    ["jpn", "euc-jp"],
    ["kor", "euc-kr"],
    ["cmn_hans", "gb18030"],
    ["cmn_hant", "big5"],
    ["rus", "utf-8"],
    ["hin", "utf-8"],
  ])("%s in %s may be cut anywhere", (code, encoding) => {
    const { bytes } = cut(prose(code), encoding, 1024)[1];
    for (const length of [21, 22, 23, 40, 41, 42, 1000, 1001]) {
      expect(guessEncoding(bytes.subarray(0, length))).toBe(encoding);
    }
  });
});

describe("late evidence", () => {
  const plain = "7;John Carter;Main Street 1;12.50\r\n".repeat(2200);
  const letters = [..."abcdefghijklmnoprstuvz"];
  const ambiguous = letters
    .flatMap((a) => letters.flatMap((b) => letters.map((c) => `1;M${a}${b}é${c}á\r\n`)))
    .join("");

  test.each([
    ["plain rows", `id;Jméno\r\n${plain}`, "9;Jiří Dvořák;Plzeň\r\n", 1250],
    ["plain rows", `id;Jméno\r\n${plain}`, "9;Plzeň\r\n", 1250],
    ["plain rows", `0;Ø12\r\n${plain}`, "9;Müller;Köln;Straße\r\n", 1252],
    ["a megabyte of one word", "1;Jméno;Novák\r\n".repeat(70_000), "9;Plzeň\r\n", 1250],
    ["ten thousand different words", ambiguous, "9;Jiří Dvořák;Plzeň\r\n", 1250],
    ["ten thousand different words", ambiguous, "9;Søren;Tromsø\r\n", 1252],
    ["one long word", "Jméno_Novák_".repeat(500), "Dvořák_Plzeň\r\n", 1250],
  ])("case %#: the end counts after %s", (_, opening, end, encoding) => {
    expect(throughGuess(encode(opening + end, encoding)).slice(-end.length)).toBe(end);
    expect(throughFallback(opening + end, encoding).slice(-end.length)).toBe(end);
  });

  test.each([
    ["René\nZoë\n", "José\n", 1252],
    ["Привет, мир\n", "Ошибка при открытии файла\n".repeat(5000), 1251],
  ])("%j in UTF-8 keeps a file from being read whole in a legacy encoding", (modern, legacy, encoding) => {
    const parts = [encode(modern, "utf-8"), encode(legacy, encoding)];
    expect(guessEncoding(Buffer.concat(parts))).toBe("utf-8");
    expect(guessEncoding(Buffer.concat(parts.toReversed()))).toBe("utf-8");
    expect(decode(Buffer.concat(parts), { fallback: guessEncoding, onInvalid: "fallback" })).toBe(modern + legacy);
  });
});

describe("a sign against a word", () => {
  const texts = ["London‡", "†PC", "PC™s", "IBM€", "Intel•gratuit", "gratuit—naturel", "“ruby”da", "‚USB‘"];
  const apostrophes = ["isn‘t", "bo‘lmagan", "To‘liq"];
  const spaces = [
    "Fabricant\xa0:",
    "1;Intel\xa0;2",
    "i\xa0karty",
    "Intel\xa0gratuit",
    "from\xa036\xa0to\xa021\xa0symbols",
  ];

  test.each([...texts, ...apostrophes, ...spaces])("%j stays in windows-1252", (text) => {
    expect(throughGuess(encode(text, 1252))).toBe(text);
  });

  test("so does a column of names that end in a no-break space", () => {
    const text = ["Intel", "London", "Martin", "Oliver", "Parker"].map((name) => `1;${name}\xa0;x\n`).join("");
    expect(throughGuess(encode(text, 1252))).toBe(text);
  });

  test.each(["José", "Chávez", "Nexø", "Öberg", "Holbæk"])("%j is still found in cp850", (text) => {
    expect(throughGuess(encode(text, 850))).toBe(text);
  });
});

describe("signs in tables", () => {
  test.each([
    ["id¬name¬city\r\n1¬John Carter¬Leeds\r\n2¬Mary Stone¬York\r\n", 1252],
    ["id§name§city\r\n1§John Carter§Leeds\r\n", 1252],
    ["id¦name¦city", 1252],
    ["idÇnameÇcity\n1ÇBobÇLeeds\n", 1252],
    ["name¤city\r\nSmith¤London\r\nJones¤Paris\r\n", 1252],
    ["idÿname\r\n1ÿSmith\r\n2ÿJones\r\n3ÿHall\r\n", 1252],
    ['"id"þ"name"þ"city"\r\n"1"þ"Smith"þ"York"\r\n', 1252],
    ["Name │ Size\nfoo │ 12\nbar │ 13\n", 437],
    ["├── src\n│   └── main.c\n", 437],
    ["Tank;5 m³\n", 1252],
    ["Muñoz;España\nIbañez;Logroño\n", 850],
    ["25ºC\n", 1252],
    ["þidþ\x14þnameþ\r\nþ1þ\x14þJohnþ\r\n", 1252],
    ["id,name,total\r\n1,John Carter,12.50\r\n2,Mary Stone,8.00\r\n3,Ø12,4.20\r\n", 1252],
    ["Date;Libellé;Montant (€)\r\n02/01/24;PRLV EAU;-45,00\r\n", "iso-8859-15"],
    ["Libellé;Prix\r\nEau;12€HT\r\nGaz;20€TTC\r\n", "iso-8859-15"],
    ["id,name,initial\r\n1,John Carter,Ö\r\n", 1252],
    ["id§jméno§město\r\n1§Jiří Dvořák§Plzeň\r\n", 1250],
    ["id¬имя¬город\r\n1¬Иван Петров¬Москва\r\n", 1251],
    ["Ayşe;Eskişehir\r\nNeşe;Beşiktaş\r\n", 1254],
    ["Jaśkowski;Leśna\r\nWiśniewski;Oleśnica\r\n", "iso-8859-2"],
  ])("%j in %s", (text, encoding) => {
    expect(throughFallback(text, encoding)).toBe(text);
  });

  test.each([1, 100])("Western tables of %i rows stay Western", (count) => {
    expect(accuracy(spread(delimitedFiles(count), 23), guessEncoding)).toBe(100);
    expect(accuracy(spread(signFiles(count), 79), guessEncoding)).toBeGreaterThan(98);
  });
});

describe("what the bytes prove", () => {
  test.each([
    ["", "utf-8", false],
    ["plain", "utf-8", false],
    ["é", "utf-8", false],
    ["é", "utf-8", true],
    ["é", "utf-16be", true],
    ["é", "utf-32le", true],
    ["Plain text, no mark", "utf-16le", false],
    ["日本語", "iso-2022-jp", false],
  ])("%j in %s", (text, encoding, bom) => {
    expect(rankEncodings(encode(text, encoding, { bom }))).toEqual([{ encoding, confidence: 1 }]);
  });

  test.each([
    "お問い合わせありがとうございます。\r\n",
    "¥1200",
    `${"plain\n".repeat(20_000)}${"日本語".repeat(20_000)}`,
  ])("case %#: ISO-2022-JP is known by its escapes", (text) => {
    expect(throughFallback(text, "iso-2022-jp")).toBe(text);
  });

  test.each(["\x1b[1mbold\x1b(B\x1b[m", "\x1b[31m$B\x1b[0m", "\x1b(0lqk\x1b(B", "plain\x1b(B", "\x1b(J\x1b[1m~"])(
    "the terminal escapes in %j are not ISO-2022-JP",
    (text) => {
      expect(guessEncoding(encode(text, "utf-8"))).toBe("utf-8");
      expect(throughFallback(text, "utf-8")).toBe(text);
    },
  );

  test("a BOM that the rest contradicts is passed over", () => {
    expect(guessEncoding(Uint8Array.of(0xef, 0xbb, 0xbf, ...encode("Привет, мир", 1251)))).toBe("windows-1251");
  });
});

describe("hints", () => {
  test.each([
    ["cs", "č", 1250],
    ["it-CH", "è", 1252],
    ["ru", "и", 1251],
    ["el", "ή", 1253],
    ["he", "ללא", 1255],
    ["ja", "山田太郎", "euc-jp"],
    ["zh-TW", "彰化", "big5"],
    ["sr-Latn", "č", 1250],
  ])("the locale %s settles %s", (locale, text, encoding) => {
    expect(throughGuess(encode(text, encoding), { locale })).toBe(text);
  });

  test.each([[undefined], [{}]])("a locale works where Intl is %j", (intl) => {
    vi.stubGlobal("Intl", intl);
    onTestFinished(() => vi.unstubAllGlobals());
    expect(throughGuess(encode("č", 1250), { locale: "CS-cz-u-co-search" })).toBe("č");
    expect(throughGuess(encode("彰化", "big5"), { locale: "zh-Hant" })).toBe("彰化");
    expect(() => guessEncoding(encode("č", 1250), { locale: "en_US" })).toThrow("BCP 47");
  });

  test.each(["fr", "ja", "sw"])("clear evidence overrules the locale %s", (locale) => {
    expect(guessEncoding(encode("Ошибка при открытии файла", 1251), { locale })).toBe("windows-1251");
  });

  test("a declaration settles doubt, but a stale or unknown one does no harm", () => {
    const xml = (label, text) => `<?xml version="1.0" encoding="${label}"?><a>${text}</a>`;
    expect(guessEncoding(encode(xml("ISO-8859-2", "č"), "iso-8859-2"))).toBe("iso-8859-2");
    expect(guessEncoding(encode(xml("ISO-8859-1", "Ошибка при открытии"), 1251))).toBe("windows-1251");
    expect(guessEncoding(encode(xml("nonsense", "café"), 1252))).toBe("windows-1252");
  });

  test.each([
    ["ISO-8859-15", "€"],
    ["ISO-8859-1", "¤"],
    ["windows-1251", "и"],
    ["ISO-8859-7", "Ω"],
    ["cp855", "Привет, мир"],
    ["kz-1048", "Қазақстан Республикасының әрбір азаматы"],
    ["armscii-8", "Բարեւ աշխարհ, ինչպես ես"],
  ])("a declared %s counts, however far off the text is", (label, word) => {
    const rows = "<a>1</a>".repeat(10_000);
    for (const head of [`<?xml version="1.0" encoding="${label}"?>`, `<html><meta charset=${label}>`]) {
      const text = `${head}\n${rows}<b>${word}</b>`;
      expect(throughGuess(encode(text, label)).slice(-60)).toBe(text.slice(-60));
      expect(throughFallback(text, label).slice(-60)).toBe(text.slice(-60));
    }
  });

  test.each([
    ["utf-8", "fra", "windows-1252"],
    ["utf-16", "fra", "windows-1252"],
    ["iso-8859-1", "hun", "windows-1250"],
    ["iso-8859-2", "ces", "windows-1250"],
    ["windows-1251", "rus", "koi8-r"],
    ["shift_jis", "jpn", "euc-jp"],
  ])("a wrong declaration of %s gives way to a page of %s in %s", (label, code, encoding) => {
    const { text } = cut(prose(code), encoding, 2048)[1];
    const page = `<meta charset="${label}">${text}`;
    expect(throughGuess(encode(page, encoding))).toBe(page);
  });

  test("candidates are the only answers, in any spelling", () => {
    expect(guessEncoding(encode("café", 1252), { candidates: ["utf8", "Latin1"] })).toBe("iso-8859-1");
    expect(guessEncoding(encode("plain", "ascii"), { candidates: ["utf-16le", 850] })).toBe("cp850");
    expect(guessEncoding(encode("中文", "utf-16be"), { candidates: ["utf-16le", "utf-16be"] })).toBe("utf-16be");
  });

  test("when no candidate reads the bytes, the ranking is empty and the guess says where", () => {
    const bytes = encode("café noir", 1252);
    const options = { candidates: ["utf-8", "ascii"] };
    expect(rankEncodings(bytes, options)).toEqual([]);
    expect(() => guessEncoding(bytes, options)).toThrow(DecodeError);
    expect(() => guessEncoding(bytes, options)).toThrow(expect.objectContaining({ offset: 3 }));
  });
});

test("any bytes get a ranking of different, faultless readings", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), (random) => {
      const bytes = Uint8Array.of(0x20, ...random, 0x20);
      const ranked = rankEncodings(bytes);
      const confidences = ranked.map(({ confidence }) => confidence);
      expect(ranked[0].encoding).toBe(guessEncoding(bytes));
      // Bytes that are clearly UTF-8 in part are named so, and are then the one reading that may have faults.
      const onInvalid = ranked.length === 1 && ranked[0].encoding === "utf-8" ? "replace" : "throw";
      expect(new Set(ranked.map(({ encoding }) => decode(bytes, { encoding, onInvalid }))).size).toBe(ranked.length);
      expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
      expect(confidences.reduce((sum, confidence) => sum + confidence)).toBeCloseTo(1, 2);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("bytes may be any buffer or view, from any realm", () => {
  const bytes = encode("Привет, мир", 1251);
  const padded = Uint8Array.of(0xff, 0xfe, ...bytes);
  const foreign = runInNewContext(`new Uint8Array([${bytes}]).buffer`);
  for (const input of [foreign, new DataView(padded.buffer, 2), padded.subarray(2), Buffer.from(bytes)]) {
    expect(guessEncoding(input)).toBe("windows-1251");
  }
});

test.each([
  ["text", undefined, TypeError, "bytes"],
  [new Uint8Array(), null, TypeError, "options"],
  [new Uint8Array(), { locale: 1 }, TypeError, "locale"],
  [new Uint8Array(), { locale: "en_US" }, RangeError, "BCP 47"],
  [new Uint8Array(), { candidates: "utf-8" }, TypeError, "candidates"],
  [new Uint8Array(), { candidates: [] }, RangeError, "candidates is empty"],
  [new Uint8Array(), { candidates: ["klingon"] }, UnknownEncodingError, "klingon"],
])("refuses %j with %j", (bytes, options, type, words) => {
  expect(() => guessEncoding(bytes, options)).toThrow(type);
  expect(() => guessEncoding(bytes, options)).toThrow(words);
});
