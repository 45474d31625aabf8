// The only words that are known by name, since their pairs of letters cannot tell them from a wrong reading.

/** Often the only word in a price list. By their letters, "199 Kè" is as likely as "199 Kč". */
export const CURRENCY: RegExp = /^(?:Kč|zł|руб|грн|лв)$/;

/** "où", "più", "giù" and "tú" read as Mac Roman, in a sentence. By their shape they are formulas, as "a√π" is. */
export const WORD_LIKE_FORMULA: RegExp = /\b(?:o√π|[pg]i√π|t√∫)(?: [a-z]{2}|[.!?]?$)/i;

/** The start of the alphabet. Font samples go on with accented letters in any order: "abcdefghijkèéæøå". */
export const ASCII_ALPHABET: RegExp = /abcdef/i;
