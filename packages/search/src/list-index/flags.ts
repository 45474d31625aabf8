// The flags of a unit in a key table. Every table has these. All but the first are only on the first unit of a piece.

/** A match may start here. */
export const MAY_START = 1;
/** Any piece but whitespace. */
export const PIECE = 2;
export const SPACE = 4;
export const WORD_EDGE = 8;
export const ACCENTED = 16;

// The tables of a search also have the rest, which `searchTable` sets.

/** The start of a piece that is a letter or a digit. */
export const LETTER = 32;
/** A capital that starts a word inside another: "getUser", "XMLParser". */
export const CAMEL_CASE = 64;
export const WORD_START = WORD_EDGE | CAMEL_CASE;
/** Punctuation between digits that changes the number: "1.50". */
export const DECIMAL = 128;

// A word is looked for in several views of a text. Each view is the units that have one of these flags.

export const ANY_UNIT = 256;
/** All but the punctuation and the spaces that may be left out. */
export const REQUIRED = 512;
/** The first letter of each word, of each part in camelCase, and of each Korean syllable. */
export const INITIAL = 1024;
/** The first letter after each space: "ghd" and "gd" are both "GitHub Desktop". */
export const AFTER_SPACE = 2048;
