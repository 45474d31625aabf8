import anyAscii from "any-ascii";

/** Fractions that Unicode does not decompose, and that any-ascii gives as whole numbers. */
const fractionsByScript: readonly (readonly [chars: string, values: string])[] = [
  ["৴৵৶৷৸", "1/16 1/8 3/16 1/4 3/4"],
  ["୲୳୴୵୶୷", "1/4 1/2 3/4 1/16 1/8 3/16"],
  ["൳൴൵൶൷൸", "1/4 1/2 3/4 1/16 1/8 3/16"],
  ["൘൙൚൛൜൝൞", "1/160 1/40 3/80 1/20 1/10 3/20 1/5"],
  ["꠰꠱꠲꠳꠴꠵", "1/4 1/2 3/4 1/16 1/8 3/16"],
  ["⳽", "1/2"],
];

const FRACTION = /[¼-¾⅐-⅞↉৴-৸୲-୷൘-൞൳-൸꠰-꠵⳽]|(?<![⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+|⅟[₀-₉\d]+/g;
const SUPERSCRIPT = /[⁰ⁱ¹²³⁴-ⁿᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻ]+(?:[·˙.⁄ᐟ][⁰¹²³⁴-⁹]+)?/g;
const SUBSCRIPT = /[₀-₎ₐ-ₜᵢⱼ]+/g;
const REPEATING_DIGITS = /(?:\d\u0305)+/g;
/** A raised dot as the British decimal point: beside a zero, in a range, or before a unit. "2·3·5" and "3·10⁸" are products. */
const DECIMAL_POINT =
  /(?<=(?<![\d·.,])\d{1,9})(?=·\d+(?![\d·⁰¹²³⁴-⁻^]|[.,]\d))(?:(?<=(?<!\d)0|\d–\d+)·|·(?=0|\d+(?:–\d| ?[%‰°]| [A-Za-zµμ])))/g;
/** Arabic and Persian use the stroke that stretches a word as a dash. */
const TATWEEL_AS_DASH = /(?<=\p{Nd} ?)\u0640+(?= ?\p{Nd})/gu;
/** "5 A" would be amperes. */
const ANGSTROM = /(?<=\d\s?)[Å\u212b](?![\p{L}\p{M}])/gu;
/** A ring typed for the degree sign. Its own spelling is a dot, so "45˚30" would be a decimal. */
const RING_AS_DEGREE = /(?<=\d\s?)[˚ﾟ゜]|˚(?=[CF]\b)/g;
/** A fraction that ends an exponent, as in "x⁻½". */
const SIGNED_FRACTION = /[⁺⁻][¼-¾⅐-⅞]/g;
/** A raised dot beside a number, or between short symbols as in "N·m". Catalan has one in "l·l". */
const TIMES =
  /(?<=[\d)] ?)·(?= ?[\d(])|(?<=[\d)])·|·(?=[\d(])|(?<=(?<!\p{L})[A-Za-zµμΩ]{1,3})(?!(?<=[Ll])·[Ll])·(?=[A-Za-zµμΩ]{1,3}(?!\p{L}))/gu;
/** A zero-width space is the standard way to part a whole number from a fraction. */
const BEFORE_FRACTION = /(?<=\d)[\u200b\u200c\u2060](?=\d+⁄)/g;

/** The patterns above all need one of these. */
export const NUMBER_SIGNS = /[\u0305·²³¹¼-¾ʰ-ˣ৴-৸୲-୷൘-൸ᵃ-ᶻ⁄⁰-ₜ⅐-⅟↉ⱼ⳽꠰-꠵Å\u212b˚ﾟ゜\u0640]/;
/** Raised letters that end an ordinal number in English, French, Spanish, Italian or Portuguese. */
const ORDINAL = /^(?:st|nd|rd|th|e|er|re|eme|me|de|nde|o|a)s?$/;

/** Spells the fractions, exponents, indexes and signs whose value depends on the digits beside them. */
export function spellNumbers(text: string): string {
  return text
    .replace(DECIMAL_POINT, ".")
    .replace(TATWEEL_AS_DASH, "-")
    .replace(BEFORE_FRACTION, " ")
    .replace(REPEATING_DIGITS, (digits) => `(${anyAscii(digits)})`)
    .replace(RING_AS_DEGREE, "°")
    .replace(SIGNED_FRACTION, (exponent) => `^(${anyAscii(exponent)})`)
    .replace(FRACTION, spellFraction)
    .replace(SUPERSCRIPT, spellSuperscript)
    .replace(SUBSCRIPT, spellSubscript)
    .replace(TIMES, "*")
    .replace(ANGSTROM, "Angstrom");
}

function spellFraction(fraction: string, at: number, text: string): string {
  const [chars, values] = fractionsByScript.find(([some]) => some.includes(fraction)) ?? [];
  const value = values?.split(" ")[chars!.indexOf(fraction)] ?? anyAscii(fraction);
  const [before, after] = [
    text.slice(Math.max(at - 2, 0), at),
    text.slice(at + fraction.length, at + fraction.length + 2),
  ];
  if (/\p{N}$|\d[.,]$/u.test(before)) return ` ${value}${/^\p{Nd}/u.test(after) ? " " : ""}`;
  if (/[/÷^√]$/.test(before) || /^[⁰¹²³⁴-⁻^]/.test(after)) return `(${value})`;
  return /^\p{Nd}/u.test(after) ? `${value} ` : value;
}

function spellSuperscript(raised: string, at: number, text: string): string {
  const ascii = anyAscii(raised.replace("·", ".").replace("ᐟ", "/"));
  // Raised letters are mostly phonetic signs or the end of an abbreviation, unless a number or a variable carries them.
  if (/^[a-z]+$/.test(ascii)) {
    const before = text.slice(Math.max(at - 2, 0), at);
    const isAfterVariable = /(?<!\p{L})[A-Za-z]$/u.test(before) && /^[nixyk]$/.test(ascii);
    const isPower = /[\d)]$/.test(before) ? !ORDINAL.test(ascii) : isAfterVariable || text === "ⁿ";
    if (!isPower || /\p{L}/u.test(text.charAt(at + raised.length))) return ascii;
  }
  return `^${grouped(ascii, text.charAt(at + raised.length))}`;
}

function spellSubscript(lowered: string, at: number, text: string): string {
  const ascii = anyAscii(lowered);
  const after = text.charAt(at + lowered.length);
  // H₂O is H2O, but 101₂ is not 1012.
  const isPlain = /[\p{L})\]]/u.test(text.charAt(at - 1)) && /^\w+$/.test(ascii) && !/\p{N}/u.test(after);
  return isPlain ? ascii : `_${grouped(ascii, after)}`;
}

/** An exponent or an index, in brackets if its end would not be clear without them. */
function grouped(ascii: string, after: string): string {
  const isOneTerm = /^(?:[+-]?(?:[\d.]+|[a-z])?|\([^()]*\))$/.test(ascii);
  return isOneTerm && !/\p{Nd}/u.test(after) ? ascii : `(${ascii})`;
}
