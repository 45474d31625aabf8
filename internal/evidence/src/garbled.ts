// UTF-8 that is read in a single-byte encoding has shapes that real words do not have.

/** Shapes that give it away, each with an example. */
const SHAPES = [
  // A control or an unusual sign: "Ã©".
  /[\x80-\x9f¡-ª¬\xad¯-³µ-º¼-¿ƒˆ-˝†-•‰€№∂-⌡]/,
  // A capital after a small letter, unless both are ASCII: "RenÃ©".
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}/u,
  // A Latin capital that stands alone before a sign: "Î»".
  /(?:^|\P{L})(?:[À-Þ](?!\xa0)[^\p{L}\p{ASCII}]|[Â-Å]\xa0)/u,
  // What the lead byte of an accented letter shows as, unless closing punctuation ends the word after it: "FÃœR".
  /[Â-ÅĀĂĆĹ](?![‘’“”«»…®™\xa0]$|[’\xa0])\P{ASCII}/u,
  // An opening quote after a letter: "в„–" for "№".
  /\p{L}[„‚]/u,
  // What the lead byte of a symbol shows as, at the start of a word: "âœ“" for "✓".
  /(?:^|\P{L})(?:â\P{ASCII}|в[њћ])\P{ASCII}/u,
  // A line that is drawn into a letter: "t├®".
  /(?:^|[^─-■])[─-╬][^─-■\p{ASCII}]/u,
];

/** Pairs with such a shape that are real: in Slovak "PÄŤ" and "DĹŽKA", Romanian "Ăştia", and a unit of area. */
const REAL_PAIRS = /[ÄĹ][ŤŽž]|Ă[Şş]|Å[²³]/;

/** Whether a word, as a single-byte encoding reads it, looks like garbled UTF-8. */
export function looksGarbled(word: string): boolean {
  const rest = word.replace(REAL_PAIRS, "");
  return SHAPES.some((shape) => shape.test(rest));
}
