import { applyRules, type Rules } from "../rules";

/** The letter pairs of ELOT 743, as in Greek passports. An accent on the first vowel, or a diaeresis, parts a pair. */
const PAIRS: Rules = [
  [/(?<=ο)[υύ\u1f50-\u1f57ὺ\u1f7bῦ]/giu, "u"],
  [/(?<=[αεη])[υύ\u1f50-\u1f57ὺ\u1f7bῦ](?![θκξπστφχψ])(?=\p{L})/giu, "v"],
  [/(?<=[αεη])[υύ\u1f50-\u1f57ὺ\u1f7bῦ]/giu, "f"],
  [/γ(?=[γξχ])/giu, "n"],
  [/(?<!\p{L})μπ|μπ(?!\p{L})/giu, "b"],
];

/** How far a Greek word may be from a letter to show that it is part of Greek text, in characters. */
const REACH = 24;
/** Two Greek letters in a row, or in an abbreviation such as "μ.μ.". The unit μΩ is no word. */
const GREEK_WORD = /(?!μ[Ω\u2126])\p{sc=Greek}(?:\. ?)?\p{sc=Greek}/u;

/** Mu in its Greek, micro sign and mathematical forms, omega and pi, unless the next letter shows a Greek word. */
const SIGN = /[μ𝛍𝜇𝝁𝝻𝞵Ωπ](?![ά-ώ])|µ/gu;
/** The Greek semicolon is usually typed as a raised dot. */
const SEMICOLON = /(?<=\S)·(?!\S)/g;
/** What follows the micro sign in a unit. */
const UNIT = /^(?:[A-Za-zℓ]|[Ω\u2126](?!\p{L}))/u;
/** What comes before the ohm sign in a measure. */
const AMOUNT = /\d\s?[A-Za-zμµ]?$/;

/** A micro sign that was put in capitals with its unit. It is then the Greek Μ. */
const CAPITAL_MICRO = /(?<!\p{L})Μ(?=(?:[AFGHLMSVW]|MOL|IU|U|EQ|CI|SV|GY|PA|KAT)(?!\p{L}))/gu;
/** Letters whose plain spelling would read as a unit after a number: "3σ" is not three seconds. */
const NAMES: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  γ: "gamma",
  δ: "delta",
  ε: "epsilon",
  ζ: "zeta",
  η: "eta",
  θ: "theta",
  κ: "kappa",
  λ: "lambda",
  ν: "nu",
  ξ: "xi",
  ρ: "rho",
  σ: "sigma",
  τ: "tau",
  φ: "phi",
  χ: "chi",
  ψ: "psi",
  ω: "omega",
};
const LETTER_AFTER_NUMBER = /(?<=\d\s?)[α-θκλνξρστφ-ω](?![\p{L}\p{M}΄ʹ'’]|\.\p{sc=Greek})/gu;

/** Spells the Greek letters that are also signs: "5 μg" is not "5 mg", but "μήλο" is "milo". */
function spellGreekSigns(text: string): string {
  return text
    .replace(SEMICOLON, (dot, at: number) => (isNearGreekWord(text, at) ? ";" : dot))
    .replace(CAPITAL_MICRO, spellCapitalMicro)
    .replace(LETTER_AFTER_NUMBER, spellName)
    .replace(SIGN, spellSign);
}

/** Greek writers also type their Μ for the Latin one, as in "ΜS Word". */
function spellCapitalMicro(letter: string, at: number, text: string): string {
  const hasAmount = /\d\s?$/.test(text.slice(Math.max(at - 2, 0), at));
  return hasAmount || !isNearGreekWord(text, at) ? "U" : letter;
}

function spellName(letter: string, at: number, text: string): string {
  return isNearGreekWord(text, at) ? letter : NAMES[letter]!;
}

function isNearGreekWord(text: string, at: number): boolean {
  return GREEK_WORD.test(text.slice(Math.max(at - REACH, 0), at + 1 + REACH));
}

function spellSign(sign: string, at: number, text: string): string {
  const isInGreekText = isNearGreekWord(text, at);
  // A lone π is more often a letter that `onUnmappable` was given, and "p" changes no value.
  if (sign === "π") return isInGreekText || text === sign ? sign : "pi";
  const before = text.slice(Math.max(at - 3, 0), at);
  const after = text.slice(at + sign.length, at + sign.length + 2);
  const isInWord = /(?![μΩ\u2126])\p{sc=Greek}/u.test(before.slice(-1) + after.charAt(0));
  if (sign === "Ω") return !isInWord && (!isInGreekText || AMOUNT.test(before)) ? "Ohm" : sign;
  return !isInWord && (!isInGreekText || UNIT.test(after)) ? "u" : "μ";
}

export function spellGreek(text: string): string {
  return applyRules(spellGreekSigns(text), PAIRS);
}
