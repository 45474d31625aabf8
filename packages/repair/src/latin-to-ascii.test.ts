import { lines, translations } from "@selvage/corpus";
import { expect, test } from "vitest";
import { latinToAscii } from "./latin-to-ascii";
import { toAscii } from "./to-ascii";

const characters = Array.from({ length: 0x1ff80 }, (_, i) => String.fromCodePoint(0x80 + i));
const differs = (text) => latinToAscii(text) !== toAscii(text);

test.each([
  ["Helloæ, “Łódź” – Straße, Vie\u0323\u0302t", 'Helloae, "Lodz" - Strasse, Viet'],
  ["ÆRØ, Ærø, STRAßE, GROß, Aß, XMLÆble", "AERO, Aero, STRASSE, GROSS, Ass, XMLAeble"],
  ["kʷʰa, siaⁿ", "kwha, sian"],
  ["«Ɛʋɛ» ‚ﬁn‘ −1", "<<Eve>> 'fin' -1"],
])("spells %j as %j", (text, ascii) => {
  expect(latinToAscii(text)).toBe(ascii);
});

test("leaves all else as it is", () => {
  const text = "Йошкар-Ола и\u0306 がっこう か\u3099 ά 5 € ½ xⁿ 2ᵐ 2ⁿᵈ Ⅳ … ™ µ ×\u00a0😀 1\ufe0f\u20e3 \ud800";
  expect(latinToAscii(text)).toBe(text);
});

test("takes a locale, and fits map", () => {
  expect(latinToAscii("Zürich Йошкар-Ола がっこう 5 €", { locale: "de" })).toBe("Zuerich Йошкар-Ола がっこう 5 €");
  expect(latinToAscii("Київ", { locale: "uk" })).toBe("Київ");
  expect(["é", "ü"].map(latinToAscii)).toEqual(["e", "u"]);
});

test("agrees with toAscii on every Latin letter that has two cases, and on those of the IPA", () => {
  const letters = characters
    .filter((char) => /(?=\p{sc=Latin})[\p{LC}\p{Lo}]/u.test(char))
    .filter((letter) => letter < "\u02b0" || letter.toLowerCase() !== letter.toUpperCase())
    // Medieval abbreviations and other historic letters.
    .filter((letter) => !/[\ua728-\ua787\ua7ba-\ua7ff]/.test(letter));
  expect(letters.length).toBeGreaterThan(800);
  const words = letters.flatMap((letter) => [letter, letter.normalize("NFD"), `${letter}a`, `AB${letter}C`]);
  expect(words.filter(differs)).toEqual([]);
});

test("agrees with toAscii on the Latin letters of every translation of the UDHR", () => {
  const text = translations.flatMap(({ code }) => lines(code)).join("\n");
  const letters = new Set(text.match(/(?![A-Za-z](?!\p{M})|\p{Lm})(?=\p{L})\p{sc=Latin}[\u0300-\u036f]*|[ʻʼ]/gu));
  expect(letters.size).toBeGreaterThan(400);
  expect([...letters].filter(differs)).toEqual([]);
});

test("changes no character to something else than toAscii does", () => {
  expect(characters.filter((char) => latinToAscii(char) !== char && differs(char))).toEqual([]);
});

test("refuses what is not a string", () => {
  expect(() => latinToAscii(1)).toThrow(new TypeError("text has the wrong type (number): pass a string"));
});
