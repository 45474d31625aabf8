/** How far from a Greek letter other Greek letters show that it is part of Greek text, in characters. */
const REACH = 6;
/** How far a Greek word may be from a letter after a number, as in "άρθρο 1234γ". */
const WORD_REACH = 16;

/** Mu in its Greek, micro sign and mathematical forms, omega and pi. */
const SIGN = /[μµ𝛍𝜇𝝁𝝻𝞵Ωπ]/gu;
/** A Greek letter that is not one of those, or the Greek for a.m. and p.m. */
const GREEK = /(?![μΩ\u2126π])\p{sc=Greek}|[πμ]\.μ/u;
const GREEK_WORD = /\p{sc=Greek}{2}/u;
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
export function spellGreekSigns(text: string): string {
  return text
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
  return GREEK_WORD.test(text.slice(Math.max(at - WORD_REACH, 0), at + 1 + WORD_REACH));
}

function spellSign(sign: string, at: number, text: string): string {
  const before = text.slice(Math.max(at - REACH, 0), at);
  const after = text.slice(at + sign.length, at + sign.length + REACH);
  const isInWord = GREEK.test(before.slice(-1) + after.charAt(0));
  const isInGreekText = GREEK.test(before + sign + after);
  // A lone π is more often a letter that `onUnmappable` was given, and "p" changes no value.
  if (sign === "π") return isInGreekText || text === sign ? sign : "pi";
  if (sign === "Ω") return !isInGreekText || (!isInWord && AMOUNT.test(before)) ? "Ohm" : sign;
  return !isInGreekText || (!isInWord && UNIT.test(after)) ? "u" : "μ";
}
