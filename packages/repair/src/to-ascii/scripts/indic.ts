import anyAscii from "any-ascii";
import { applyRules, type Rules } from "../rules";

// Devanagari, Bengali, Gurmukhi, Gujarati, Odia, Tamil, Telugu, Kannada, Malayalam and Sinhala.

const CONSONANT = "[क-ह\u0958-\u095fক-হ\u09dc-\u09dfৰৱਕ-ਹ\u0a59-\u0a5eક-હକ-ହ\u0b5c-\u0b5fୱக-ஹక-హಕ-ಹക-ഹක-ෆ]";
/** The marks that follow a vowel and do not replace it: nasal signs, visarga, and Gurmukhi's doubling sign. */
const AFTER_VOWEL =
  "[\u0900-\u0903\u0981-\u0983\u0a01-\u0a03\u0a70\u0a71\u0a81-\u0a83\u0b01-\u0b03\u0c00-\u0c03\u0c81-\u0c83\u0d00-\u0d03\u0d81-\u0d83]";
const VIRAMA = "[\u094d\u09cd\u0a4d\u0acd]";
const VOWEL_SIGN = `(?!${AFTER_VOWEL}|${VIRAMA})\\p{M}`;

/** A consonant has the vowel "a" unless a mark gives it another, or none. */
const WITH_INHERENT_VOWEL = new RegExp(`${CONSONANT}(?=${AFTER_VOWEL}|\\P{M}|$)`, "gu");
/** Matches after a consonant of the first four scripts, whose languages often do not speak that vowel. */
const SILENT_VOWEL = new RegExp(
  [
    // At the end of a word, unless a cluster needs it: भारत is "bharat", and मित्र is "mitra".
    `(?<=[\u0900-\u0aff]{2})(?<!${VIRAMA}[णयरवণযরણયરવ])(?![\\p{L}\\p{M}])`,
    // Between two syllables that have vowels: सरकार is "sarkar".
    `(?<=(?:\\p{L}|${VOWEL_SIGN})[\u0900-\u0aff])(?=${CONSONANT}${VOWEL_SIGN})`,
  ].join("|"),
  "uy",
);

/** A consonant with a dot below is another one. Unicode has these as single characters, but never composes them. */
const DOTTED = new Map(
  [..."\u0958\u0959\u095a\u095b\u095c\u095d\u095e\u09dc\u09dd\u09df\u0a36\u0a59\u0a5a\u0a5b\u0a5e"].map((letter) => [
    letter.normalize("NFD"),
    letter,
  ]),
);
const WITH_DOT = /(\p{L})[\u093c\u09bc\u0a3c\u0abc\u0b3c\u0cbc]/gu;

const LETTERS: Rules = [
  // A nasal sign takes its sound from the next consonant. Where no rule fits, it is "m".
  [/\u0982(?![ক-ঘ])/gu, "ng"],
  [/[\u0901\u0902\u0981\u0982\u0a01\u0a02\u0a70\u0a81\u0a82\u0b01\u0b02\u0d82](?![प-मপ-মਪ-ਮપ-મପ-ମප-ම])/gu, "n"],
  [/[\u0c02\u0c82\u0d02](?=[క-నಕ-ನക-ന])/gu, "n"],
  // The everyday spellings, where any-ascii has those of ISO 15919 without their accents.
  [/[चচਚચଚசచಚചච]/gu, "ch"],
  [/[छছਛછଛఛಛഛඡ]/gu, "chh"],
  [/[शषশষ\u0a36શષଶଷஶஷశషಶಷശഷශෂ]/gu, "sh"],
  [/[ऋঋઋ]|[\u0943\u09c3\u0ac3]/gu, "ri"],
];

export function spellIndic(text: string): string {
  const voweled = text
    .replace(WITH_DOT, (pair, letter: string) => DOTTED.get(pair) ?? letter)
    .replace(WITH_INHERENT_VOWEL, addVowel)
    .replace(/\u0a71(?=(.))/gu, (_, doubled: string) => anyAscii(doubled).charAt(0));
  return applyRules(voweled, LETTERS);
}

function addVowel(consonant: string, at: number, text: string): string {
  SILENT_VOWEL.lastIndex = at + 1;
  // A text of one letter gets no vowel: it may come from `onUnmappable`, with its vowel sign next.
  return text.trim() === consonant || SILENT_VOWEL.test(text) ? consonant : `${consonant}a`;
}
