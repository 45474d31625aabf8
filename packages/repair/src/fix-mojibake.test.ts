import { lines, prose, translations } from "@selvage/corpus";
import { decode, reinterpret } from "@selvage/encoding";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rows } from "../test/rows";
import { messages, usualEncodings, whole, write } from "../test/samples";
import { fixMojibake } from "./fix-mojibake";

const garble = (text, page) => reinterpret(text, "utf-8", page);
const asLatin = (bytes, encoding) => decode(bytes, { encoding });
const changed = (texts) => texts.filter((text) => fixMojibake(text) !== text);
const missed = (texts, spoil) => texts.filter((text) => fixMojibake(spoil(text)) !== text);
const hasNoC1 = (line) => !/[\x80-\x9f]/.test(line);
const paragraphs = (code) => lines(code).filter((line) => line.length > 40);

describe("correct text", () => {
  test("no line of the Declaration changes, but for those with C1 controls where punctuation was meant", () => {
    const correct = translations.flatMap(({ code }) => lines(code)).filter(hasNoC1);
    expect(correct.length).toBeGreaterThan(47_000);
    expect(changed(correct)).toEqual([]);
    expect(changed(correct.map((line) => line.toUpperCase()))).toEqual([]);
  });

  test("nor does any word of it, alone or in capitals between quotes", () => {
    const words = [...new Set(usualEncodings.flatMap(([, code]) => prose(code).match(/[\p{L}\p{M}]+/gu)))];
    expect(changed(words)).toEqual([]);
    expect(changed(words.flatMap((word) => [`«${word.toUpperCase()}»`, `„${word.toUpperCase()}“`]))).toEqual([]);
  });

  test("nor do messages, names and prices", () => {
    const all = usualEncodings.flatMap(([, , , folder]) => (folder ? messages(folder) : []));
    expect(changed(all.filter(hasNoC1))).toEqual([]);
    expect(changed(rows.flatMap(([, texts]) => texts))).toEqual([]);
  });

  test.each([
    ["Nordic", ["Þórður á Ísafirði, São João, Ærø", "þæðö", "Hääyöaie", "ÞÚ ÁTT ÞAÐ…"]],
    ["capitals", ["IRMÃ…", "“IRMÃ”", "„IRMÃ“", "MAÇÃ®", "«CAFÉ»", "«MOSTRÂ»", "CZĘŚĆ", "PÓŁ", "MŮŽE", "PÄŤ", "TĚŽKÝ"]],
    ["Vietnamese", ["Tôi ĐÃ đi", "ĐÃ ĐẾN", "Â và Ă", "Tie\u0302\u0301ng"]],
    ["French and German", ["café\u00a0»", "été…»", "„Fuß“ und »Maß«", "Maß…"]],
    ["Cyrillic and Greek", ["Ві", "Ні", "РІК", "ВСЁ", "её…»", "рис,рак,сок,чай", "«ΝΑΙ»", "Β’ Λυκείου"]],
    ["drawings", ["┌─┐", "╔╗╚╝", "├┤├┤├┤", "in─┐", "│a├┤ │", "░▒▓█", "├─ src", "¸.•*¨*•.¸"]],
    ["maths", ["√∞", "≈π", "√±1", "2×½", "3×10²", "5 Å²", "Ø±0.1", "∑√π ≈ ∫ƒ", "¬π"]],
    ["formulas", ["a√π/2", "×÷±¬", "erf√π", "2x√π + y√∞", "mean±sd, max±min", "width×height×depth", "α, β and π"]],
    ["equations", ["area=base√π", "y=a√∫dx", "x=√∑xi+1", "rate=freqπt", "sigma=mean√∞", "y=Vrms√∫dt"]],
    ["Chinese and Japanese", ["目录", "32位", "模式", "联通", "小猫", "Taq酶", "ﾃｽﾄ", "ﾊｲ", "ﾃｽ"]],
    [
      "small languages",
      ["ya stak´yich´chukel", "qo‘l cho‘zmoqda", "ышъхьэ", "зeлeнo", "gülýän gözli ýüz", "yεayε no sokwεε"],
    ],
    ["signs and prices", ["×¤", "¬¢", "¢± ×• ±", "café£", "på£ 5", "√a∞=n±÷dx", "ÅÄÖ…»", "│ ┼░│─░─│"]],
    ["Latin names in Russian", ["Googleом и Facebookом", "iPhoneы iPadы", "%liд %liч %liм", "РФ°С", "ООО №5"]],
    ["lists", ["àáâãäåæçèéêë", "ÀÁÂÃÄÅÆÇÈÉ", "äöüÄÖÜß", "éèêëàâîïôùûç", "ãêøïåôèâ", "[À-ÖØ-öø-ÿ]", "°±²³´µ¶·"]],
    ["alphabets", ["abcdefghijkèéæøå ABCDEFGHIJKÈÉÆØÅ"]],
    ["signs between words", ["name§age§city", "BOB¦ANN¦JOE", "price£ cost£ total£", "foo†, bar‡, baz†", "BRAND™NAME™"]],
    ["Cyrillic letters typed for Latin ones", ["Hellо wоrld", "IPhоne 12 Prо", "HELLО WОRLD"]],
    ["signs typed for letters", ["Pri¢e li¢ense", "Mi¢rosoft Offi¢e", "fr€€ mon€y"]],
    ["words with a sign after them", ["Item JOSÉ† in stock", "VOCÊ°", "1§TROMSØ§OSLO", "MENÜ‡", "Spaß€"]],
    ["ornaments", ["°º¤ø,¸¸,ø¤º°", "««¤Ø¤»»"]],
    ["measures", ["1.54 Å±0.01", "area = Ø²"]],
    ["capitals in a sentence", ["Item AMANHÃ… in stock", "Volto AMANHÃ… talvez"]],
    ["named letters", ["A letra Ã é rara", "Â ê Î ô Û", "Iñtërnâtiônàlizætiøn"]],
    ["oddities", ["", "\ufeffname", "a\ufeffé", "\ud800é", "\ufffd", "e\u0301", "ﬁ “Ａ” &amp;\r\n\u2028"]],
  ])("nor do %s that look suspicious", (_, texts) => {
    expect(changed(texts)).toEqual([]);
  });
});

describe("UTF-8 read in a single-byte page", () => {
  test.each([
    ["un caf├® tr├¿s chaud", "un café très chaud"],
    ["M├╝ller", "Müller"],
    ["Ã©", "é"],
    ["Â£20", "£20"],
    ["ACMEÂ®", "ACME®"],
    ["SÃ“", "SÓ"],
    ["ðŸ˜€", "😀"],
    ["ok í\u00a0½í±\x8d", "ok 👍"],
    ["déjà vu: rÃ©sumÃ©, TelÅ¡iÅ³", "déjà vu: résumé, Telšių"],
    ["│ caf├® │ thé │", "│ café │ thé │"],
    ["dÃ©jÃ vu", "déjà vu"],
    ["â€œgoneâ€\ufffd", "“gone\ufffd"],
    ["it\x92s", "it’s"],
    ["Le problÃšme est rÃ©glÃ©, trÃšs bien", "Le problème est réglé, très bien"],
    ["Ãšltimo dÃ\xada", "Último día"],
    ["TNFÎ± and IFNÎ³", "TNFα and IFNγ"],
    ["Trio Nord – SmÃ¥ sange", "Trio Nord – Små sange"],
    ["Café – SÃ£o Paulo", "Café – São Paulo"],
    ["Café – MÃ¼nchen", "Café – München"],
    ["Café – crÃ¨me", "Café – crème"],
    ["Café – blÃ¥bær", "Café – blåbær"],
    ["siitä “alkuperÃ¤Ã¤n”", "siitä “alkuperään”"],
    ["CAFÉ–MÃœNCHEN", "CAFÉ–MÜNCHEN"],
    ["podrá\xa0– remuneraciÃ³n", "podrá\xa0– remuneración"],
    ["Vietnã,implÃ\xadcito,Vietnã", "Vietnã,implícito,Vietnã"],
    ["rzÄ…du;Łódź", "rządu;Łódź"],
    ["«CAFÉ» trÃ¨s chaud", "«CAFÉ» très chaud"],
    ["20¬∞C", "20°C"],
    ["user=Pe√±a ok", "user=Peña ok"],
    ["name=G√≥mez", "name=Gómez"],
    ["name=Y√°√±ez", "name=Yáñez"],
    ["toâ€\x98xtash", "to‘xtash"],
    ["o√π est la gare", "où est la gare"],
    ["café\xa0– ä¸\xadæ–‡", "café\xa0– 中文"],
    ["JOSÉ–Ð˜Ð²Ð°Ð½", "JOSÉ–Иван"],
    ["non pu√≤ essere", "non può essere"],
  ])("%j is %j", (text, fixed) => {
    expect(fixMojibake(text)).toBe(fixed);
  });

  test.each(["INGLÊS", "PORTUGUÊS", "RLÊER LÊER", "\\fBВХОД\\fP", "\\fIΑΡΧΕΙΟ\\fP", "id任 北京", "id他の本", "Sɔɔbia"])(
    "%s is fixed whole, though a part of it could be correct",
    (text) => {
      expect(fixMojibake(garble(text, 1252))).toBe(text);
    },
  );

  const sample = ["fra", "pol", "vie", "rus", "ell_monotonic", "arb", "hin", "jpn", "kor"].flatMap(paragraphs);

  test.each([1252, "iso-8859-1", 1251, 1250, "macintosh", 437, 850, 852, 866, "koi8-r"])("prose read as %s", (page) => {
    expect(missed(sample, (text) => garble(text, page)).length).toBeLessThan(sample.length / 100);
  });

  test.each([
    [1252, 1252],
    [850, 1252],
    [1252, 850],
    [1251, 1251],
  ])("prose read as %s and again as %s", (first, second) => {
    expect(missed(sample, (text) => garble(garble(text, first), second)).length).toBeLessThan(sample.length / 100);
  });
});

test.each([
  ["ï»¿<name>RenÃ©e</name>", "<name>Renée</name>"],
  ["ï»¿café", "café"],
  ["´╗┐id", "id"],
  ["Ã¯Â»Â¿id", "id"],
  ["ï»¿", ""],
  ['a\n"ï»¿id"', 'a\n"id"'],
  ["\ufeffcafÃ©", "\ufeffcafé"],
])("a garbled BOM goes and a real one stays: %j", (text, fixed) => {
  expect(fixMojibake(text)).toBe(fixed);
});

describe("UTF-8 that was garbled and then put in small letters", () => {
  const spoil = (text) => garble(text, 1252).toLowerCase();

  test.each([
    "ausführen",
    "développement des chemins",
    "le répertoire",
    "标准输入和输出，以及压缩",
    "標準入力が与えられる",
  ])("%s gets no third text", (text) => {
    expect([text, spoil(text)]).toContain(fixMojibake(spoil(text)));
  });

  test("a line that only happens to have no capital is still fixed", () => {
    for (const text of ["日本語の本", "月曜日", "目的"]) {
      expect(garble(text, 1252)).toBe(spoil(text));
      expect(fixMojibake(spoil(text))).toBe(text);
    }
  });
});

test.each(["または", "일일생활권", "├──┼──┤ 表"])(
  "%s read as iso-8859-15 beside correct text gets no third text",
  (text) => {
    const line = `należy ${garble(text, "iso-8859-15")}`;
    expect([`należy ${text}`, line]).toContain(fixMojibake(line));
  },
);

describe("legacy bytes read as Latin", () => {
  test.each([
    ["Çàðåãèñòðèðîâàííîå èìÿ", "Зарегистрированное имя"],
    ["Ïðèâåò", "Привет"],
    ["1;Èâàíîâ;Ìîñêâà", "1;Иванов;Москва"],
    ["Îøèáêà: café íå íàéäåíî", "Ошибка: café не найдено"],
    ["ÊáëçìÝñá", "Καλημέρα"],
    ["ÄãºÃ£¬ÊÀ½ç", "你好，世界"],
    ["ƒeƒXƒg‚Å‚·", "テストです"],
    ["¾È³çÇÏ¼¼¿ä", "안녕하세요"],
  ])("%j is %j", (text, fixed) => {
    expect(fixMojibake(text)).toBe(fixed);
  });

  const fitting = (code, encoding) => whole(paragraphs(code), encoding).map(({ text }) => text);

  test.each([
    ["rus", "windows-1251"],
    ["rus", "koi8-r"],
    ["rus", "ibm866"],
    ["ukr", "windows-1251"],
    ["ell_monotonic", "windows-1253"],
    ["ell_monotonic", "iso-8859-7"],
    ["jpn", "shift_jis"],
    ["jpn", "euc-jp"],
    ["kor", "euc-kr"],
    ["cmn_hans", "gbk"],
    ["cmn_hant", "big5"],
    ["heb", "windows-1255"],
    ["arb", "windows-1256"],
    ["tha", "windows-874"],
  ])("%s in %s", (code, encoding) => {
    const texts = fitting(code, encoding);
    for (const latin of [1252, "iso-8859-1"]) {
      expect(missed(texts, (text) => asLatin(write(text, encoding), latin)).length).toBeLessThan(texts.length / 20);
    }
  });
});

describe("one legacy encoding read as another, and UTF-8 read as CJK", () => {
  test.each([
    ["鐢ㄦ埛鐧诲綍鎴愬姛", "用户登录成功"],
    ["縺薙ｓ縺ｫ縺｡縺ｯ", "こんにちは"],
    ["Bugün hava çok sýcak, dýþarý çýkmayacaðým.", "Bugün hava çok sıcak, dışarı çıkmayacağım."],
    ["àðé ìà éåãò ìàï äåà äìê", "אני לא יודע לאן הוא הלך"],
    ["Ä╩É^/ù╖ìsé╠ù\\ÆΦò\\.txt", "写真/旅行の予定表.txt"],
    ["ЌҐ г¤\xa0Ґвбп \xad\xa0©вЁ гЄ\xa0§\xa0\xad\xadл© д\xa0©«", "Не удается найти указанный файл"],
    ["Datei kann nicht ge”ffnet werden, ung\x81ltige Gr”áe", "Datei kann nicht geöffnet werden, ungültige Größe"],
    ["La importaci¢n de un m¢dulo desde otro m¢dulo", "La importación de un módulo desde otro módulo"],
    ["La canciуn del niсo espaсol", "La canción del niño español"],
    ["Le cafй est trиs bon", "Le café est très bon"],
  ])("%j is %j", (text, fixed) => {
    expect(fixMojibake(text)).toBe(fixed);
  });

  test("a long line is not left half fixed where a piece has little evidence", () => {
    const text = `Ağaçların gölgesinde ışığı düşünüyorum. ${"1234 ".repeat(200)} yıl ${"1234 ".repeat(200)}`;
    expect(fixMojibake(reinterpret(text, 1254, 1252))).toBe(text);
  });
});

describe("mojibake that was changed afterwards", () => {
  test.each([
    ["He said â€œhelloâ€ and left", "He said “hello” and left"],
    ["â€œhelloâ€", "“hello”"],
    ["It was â€œfine.â€ Really.", "It was “fine.” Really."],
    ["yes!â€, he said", "yes!”, he said"],
    ["5Â €", "5\xa0€"],
    ["10Â kg", "10\xa0kg"],
    ["CAFÃ© CRÃ¨ME", "CAFÉ CRÈME"],
    [garble("רחוב הרצל", 1252).toUpperCase(), "רחוב הרצל"],
    ["ma fiancã©e", "ma fiancée"],
  ])("%j is %j", (text, fixed) => {
    expect(fixMojibake(text)).toBe(fixed);
  });

  test.each([
    ["a dropped byte that could be one of several", "Ãngel GarcÃ\xada"],
    ["a Cyrillic letter with a dropped byte", "ÐœÐ¾ÑÐºÐ²Ð°"],
    ["a letter that capitals may have changed", "MÃŒLLER"],
    ["punctuation that was put in capitals", "DONÂ€™T"],
    ["a space that may or may not end a word", "HoÃ n táº¥t viá»‡c"],
    ["a cut inside the last letter", garble("Ελλάδα", 1252).slice(0, -1)],
    ["an emoji that could be one of several", "trÃ¨s bien ðŸ‘"],
    ["Chinese that was put in capitals", garble("财务报表.xlsx", 1252).toUpperCase()],
    ["Korean with dropped bytes before spaces", garble("파일을 찾을 수 없습니다", 1252).replace(/[\x80-\x9f]/g, "")],
    ["a dropped byte that leaves a closing quote", "It was â€œvá».â€ Really."],
    ["a word that no page explains", "rÃ©sumÃ©Ã¤¤¬"],
    ["UTF-8 read as GBK with a byte lost", "鐢ㄦ埛鍚\ufffd"],
  ])("%s leaves the line as it is", (_, text) => {
    expect(fixMojibake(text)).toBe(text);
  });
});

test("a line of a megabyte is fixed from end to end", () => {
  const text = prose("fra", 1e6).replaceAll("\n", " ");
  expect(fixMojibake(garble(text, 1252)) === text).toBe(true);
  expect(fixMojibake(garble("語".repeat(1e5), 1252)) === "語".repeat(1e5)).toBe(true);
});

test("lines are judged apart, keep their ends, and need no second pass", () => {
  const unit = fc.constantFrom(..."aE ?éÃÂ©â€™\u00a0\x85├®Ð", "Ã©", "Ïðèâåò ", "ï»¿", "\ufffd", "\ud83d");
  fc.assert(
    fc.property(fc.array(fc.string({ unit })), fc.constantFrom("\n", "\r\n", "\r"), (texts, end) => {
      const fixed = fixMojibake(texts.join(end));
      expect(fixed).toBe(texts.map(fixMojibake).join(end));
      expect(fixMojibake(fixed)).toBe(fixed);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("refuses what is not a string", () => {
  expect(() => fixMojibake(null)).toThrow(new TypeError("text has the wrong type (null): pass a string"));
});
