import { applyRules, type Rules } from "../rules";

/** A letter, its vowel mark if that comes first, and the shadda that doubles the letter. */
const DOUBLED = /(\p{L})([\u064b-\u0650]?)\u0651/gu;

const VOWELS: Rules = [
  // An alef that only carries a vowel mark.
  [/ا(?=[\u064e-\u0650])|(?<![\p{L}\p{M}])[أإ](?=[\u064e-\u0650])/gu, ""],
  [/\u064e?[اى]|(?<![\p{L}\p{M}])أ/gu, "a"],
  [/(?<![\p{L}\p{M}])إ/gu, "i"],
  // Waw and yeh that only make the vowel before them long.
  [/(?<=\u064f)و(?![و\u064b-\u0650])|(?<=\u0650)ي(?![ي\u064b-\u0650])/gu, ""],
];

export function spellArabic(text: string): string {
  return applyRules(text.replace(DOUBLED, "$1$1$2"), VOWELS);
}
