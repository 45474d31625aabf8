/** How far from a Greek letter other Greek letters show that it is part of Greek text, in characters. */
const REACH = 6;

/** Mu in its Greek, micro sign and mathematical forms, omega and pi. */
const SIGN = /[μµ𝛍𝜇𝝁𝝻𝞵Ωπ]/gu;
/** A Greek letter that is not one of those, or the Greek for a.m. and p.m. */
const GREEK = /(?![μΩ\u2126π])\p{sc=Greek}|[πμ]\.μ/u;
/** What follows the micro sign in a unit. */
const UNIT = /^(?:[A-Za-zℓ]|[Ω\u2126](?!\p{L}))/u;
/** What comes before the ohm sign in a measure. */
const AMOUNT = /\d\s?[A-Za-zμµ]?$/;

/** Spells the Greek letters that are also signs: "5 μg" is not "5 mg", but "μήλο" is "milo". */
export function spellGreekSigns(text: string): string {
  return text.replace(SIGN, (sign, at: number) => {
    const before = text.slice(Math.max(at - REACH, 0), at);
    const after = text.slice(at + sign.length, at + sign.length + REACH);
    const isInWord = GREEK.test(before.slice(-1) + after.charAt(0));
    const isInGreekText = GREEK.test(before + sign + after);
    // A lone π is more often a letter that `onUnmappable` was given, and "p" changes no value.
    if (sign === "π") return isInGreekText || text === sign ? sign : "pi";
    if (sign === "Ω") return !isInGreekText || (!isInWord && AMOUNT.test(before)) ? "Ohm" : sign;
    return !isInGreekText || (!isInWord && UNIT.test(after)) ? "u" : "μ";
  });
}
