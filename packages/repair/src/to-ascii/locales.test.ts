import { describe, expect, test } from "vitest";
import { latinToAscii } from "../latin-to-ascii";
import { toAscii } from "../to-ascii";

describe.each([toAscii, latinToAscii])("%o", (spell) => {
  test.each([
    ["de", "Größe für Bären", "Groesse fuer Baeren"],
    ["de-CH", "Äpfel, ÄPFEL, MENÜ, Café, Ü-Wagen", "Aepfel, AEPFEL, MENUE, Cafe, Ue-Wagen"],
    ["DE", "GRÖßE, Öl, Öß", "GROESSE, Oel, Oess"],
    ["da", "Søren på Ærø", "Soeren paa Aeroe"],
    ["nb", "Ålesund, TROMSØ", "Aalesund, TROMSOE"],
    ["nn-NO", "blåbær", "blaabaer"],
    ["fr", "Größe på", "Grosse pa"],
    [undefined, "Größe", "Grosse"],
  ])("in %s, %j is %j", (locale, text, ascii) => {
    expect(spell(text, { locale })).toBe(ascii);
    expect(spell(text, locale)).toBe(ascii);
    expect(spell(text.normalize("NFD"), { locale })).toBe(ascii);
  });

  test("refuses a bad locale, whatever the text", () => {
    expect(() => spell("a", { locale: "de_DE" })).toThrow(/locale is "de_DE": pass a BCP 47 tag/);
    expect(() => spell("a", "de_DE")).toThrow(RangeError);
    expect(() => spell("a", { locale: 1 })).toThrow(TypeError);
  });

  test("ignores what replace passes to a callback", () => {
    expect("äö".replace(/(.)/g, spell)).toBe("ao");
    expect("deü".replace(/(de)ü/, spell)).toBe("deu");
  });
});

test.each([
  ["uk", "Київ, Харків, Запоріжжя, Львів, Ужгород", "Kyiv, Kharkiv, Zaporizhzhia, Lviv, Uzhhorod"],
  ["uk", "Згорани, Розгон, Ґалаґан, Щербухи", "Zghorany, Rozghon, Galagan, Shcherbukhy"],
  [
    "uk",
    "Єнакієве, Їжакевич, Йосипівка, Стрий, Юрій, Яготин",
    "Yenakiieve, Yizhakevych, Yosypivka, Stryi, Yurii, Yahotyn",
  ],
  ["uk", "Знам'янка, Мар’їне, Короп\u02bcє, 'Ялта'", "Znamianka, Marine, Koropie, 'Yalta'"],
  ["uk-UA", "ЮРІЙ, СІМ’Я, П’Ю, ЗГОДА", "YURII, SIMIA, PIU, ZGHODA"],
  ["bg", "Търново, Хасково, Свищов, Кольо, Ямбол", "Tarnovo, Haskovo, Svishtov, Kolyo, Yambol"],
  ["bg", "София, Софиянски, България, български, ЩЪРК", "Sofia, Sofiyanski, Bulgaria, balgarski, SHTARK"],
  ["ru", "Хрущёв", "Khrushchev"],
])("in %s, %j is %j", (locale, text, ascii) => {
  expect(toAscii(text, { locale })).toBe(ascii);
});
