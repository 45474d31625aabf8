import { decode, encode } from "@selvage/encoding";
import anyAscii from "any-ascii";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toAscii } from "./to-ascii";

test.each([
  ["Helloæ O’Brian — “Łódź”…", `Helloae O'Brian - "Lodz"...`],
  ["Größe", "Grosse"],
  ["Москва", "Moskva"],
  ["e\u0301", "e"],
  ["a\ud800b", "ab"],
  ["\0\t\r\n\x7f", "\0\t\r\n\x7f"],
  ["", ""],
])("spells %j as %j", (text, ascii) => {
  expect(toAscii(text)).toBe(ascii);
});

test("fits map", () => {
  expect(["é", "ü"].map(toAscii)).toEqual(["e", "u"]);
});

test("fits onUnmappable", () => {
  expect(decode(encode("é Ł", 1252, { onUnmappable: toAscii }), { encoding: 1252 })).toBe("é L");
});

describe("keeps a value", () => {
  test.each([
    ["1½ cups", "1 1/2 cups"],
    ["½, 1 ½, ½2, ½½, 1/½, ½²", "1/2, 1 1/2, 1/2 2, 1/2 1/2, 1/(1/2), (1/2)^2"],
    ["3⁄4, 1¹⁄₂, 2\u200b3⁄4, 1⅟₈, ൧൴", "3/4, 1 1/2, 2 3/4, 1 1/8, 1 1/2"],
    ["10³ cells", "10^3 cells"],
    ["10⁻¹², xⁿ⁺¹, 2ⁿ, eˣ, 2³4, m², ㎡, 10⁰·⁵", "10^-12, x^(n+1), 2^n, e^x, 2^(3)4, m^2, m^2, 10^0.5"],
    ["1ᵉʳ, 2ⁿᵈ, tʰa, siaⁿ", "1er, 2nd, tha, sian"],
    ["H₂O, 101₂, log₂8, aₙ₋₁, SO₄²⁻", "H2O, 101_2, log_(2)8, a_(n-1), SO4^(2-)"],
    ["①②, 1①, ⑫3, ⒈5, 1\ufe0f\u20e32\ufe0f\u20e3, 2∜16", "1 2, 1 1, 12 3, 1. 5, 1 2, 2 4rt16"],
    ["１２, ١٢, 1\u200e2, 0.3\u0305", "12, 12, 12, 0.(3)"],
    ["a ≠ b", "a != b"],
    ["a =\u0338 b, a ≰ b, a ≤\u0338 b, x ∉ A, a ≒ b", "a != b, a !<= b, a !<= b, x !E A, a ~= b"],
    ["5±2, 2×3, −4, 3·10⁸, N·m, 5 → 3", "5+/-2, 2*3, -4, 3*10^8, N*m, 5 -> 3"],
    ["col·lecció, Home · About", "col-leccio, Home - About"],
    ["5‰, 5′6″, 5₭, ¤5, 20℃, 20°F", "5 permille, 5'6'', 5LAK, XXX5, 20degC, 20degF"],
    ["5 μg", "5 ug"],
    ["5 µg, 40 µmol/l".toUpperCase(), "5 UG, 40 UMOL/L"],
    ["±3σ, 5 γ, 2λ, within 3σ.", "+/-3sigma, 5 gamma, 2lambda, within 3sigma."],
    ["5α-reductase, 2θ, 3ν", "5alpha-reductase, 2theta, 3nu"],
    ["45˚30, 5˚C, 25ﾟC, x⁻½, 10⁻½", "45deg30, 5degC, 25degC, x^(-1/2), 10^(-1/2)"],
    ["1990ـ1995, ١٢ ـ ١٥", "1990-1995, 12 - 15"],
    ["ΔΟΣΗ 5 ΜG, ΜS Word", "DOSI 5 UG, MS Word"],
    ["άρθρο 5γ, σε 5 λ.", "arthro 5g, se 5 l."],
    ["1.5 Å, 20 Å², 5 År, ⌀12", "1.5 Angstrom, 20 Angstrom^2, 5 Ar, dia12"],
    ["p=0·05, 2·5 mg, 12·5%, 1·2–1·9", "p=0.05, 2.5 mg, 12.5%, 1.2-1.9"],
    ["2·3 = 6, 2·3·5 m, 3·10⁸ m, 1.5·20 kg", "2*3 = 6, 2*3*5 m, 3*10^8 m, 1.5*20 kg"],
    ["1ー2ー3, ０３ｰ１２, ー5, カー2", "1-2-3, 03-12, -5, ka2"],
    ["x³⁄², x¹ᐟ², ⌊2.5⌋, ⌈x⌉, 2∧3", "x^(3/2), x^(1/2), floor(2.5), ceil(x), 2&3"],
    ["5 µg, 5μm, ㎍, 10 kΩ, 10 k\u2126, 3 μΩ, 2π", "5 ug, 5um, ug, 10 kOhm, 10 kOhm, 3 uOhm, 2pi"],
    ["δόση 5 μg, αντίσταση 5 Ω", "dosi 5 ug, antistasi 5 Ohm"],
    ["μήλο, µήλο, Ωμέγα, 5 μ.μ., μ’ αυτό", "milo, milo, Omega, 5 m.m., m' afto"],
  ])("%j is %j", (text, ascii) => {
    expect(toAscii(text)).toBe(ascii);
  });

  test("in a character that comes alone", () => {
    expect([..."μµΩ³₂≠"].map(toAscii)).toEqual(["u", "u", "Ohm", "^3", "_2", "!="]);
  });

  const characters = (pattern) =>
    Array.from({ length: 0x1ff80 }, (_, i) => String.fromCodePoint(0x80 + i)).filter((char) => pattern.test(char));

  test("in every negated sign", () => {
    const negated = characters(/\p{S}/u).filter((sign) => sign.normalize("NFD").endsWith("\u0338"));
    expect(negated.length).toBeGreaterThan(40);
    expect(negated.filter((sign) => toAscii(sign) !== `!${toAscii(sign.normalize("NFD")[0])}`)).toEqual([]);
  });

  test("in the numbers on both sides of any sign or numeral", () => {
    const others = characters(/(?![⅟〇〡-〩])[\p{S}\p{P}\p{No}\p{Nl}]/u);
    expect(others.filter((char) => !/^777\D(?:.*\D)?888$/.test(toAscii(`777${char}888`)))).toEqual([]);
  });
});

test.each([
  ["ÆRØ ЖУК", "AERO ZHUK"],
  ["Я ЗНАЮ, СІМ’Я, ЭТО Я", "YA ZNAYU, SIM'YA, ETO YA"],
  ["Я знаю ООН. Я знаю", "Ya znayu OON. Ya znayu"],
  ["ЩУКА, БОРЩ, STRAẞE, STRAßE, ÆON, ΘΕΟΣ", "SHCHUKA, BORSHCH, STRASSE, STRASSE, AEON, THEOS"],
  ["Щука, Æon, Ж. Жуков, XMLЖук, Aß", "Shchuka, Aeon, Zh. Zhukov, XMLZhuk, Ass"],
])("keeps capitals: %j is %j", (text, ascii) => {
  expect(toAscii(text)).toBe(ascii);
});

test("gives ASCII for any text", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => /^[\0-\x7f]*$/.test(toAscii(text))),
    { seed: 1 },
  );
});

test("equals any-ascii on words in small letters, however long a run is", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."aéщ語 “—") }), fc.nat(300), (text, count) => {
      const long = `é${"😀".repeat(count)}${text}`;
      expect(toAscii(long)).toBe(anyAscii(long));
    }),
    { seed: 1 },
  );
});

test("refuses what is not a string", () => {
  expect(() => toAscii(["é"])).toThrow(new TypeError("text has the wrong type (object): pass a string"));
});
