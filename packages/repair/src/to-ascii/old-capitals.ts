import anyAscii from "any-ascii";

/** A run of capitals, with their accents and the ß that German keeps among them. */
const CAPITALS = /\p{Lu}[\p{Lu}\p{M}ß]+/gu;
/** A capital that stands alone beside a word in capitals, as in "Я ЗНАЮ" and "СІМ’Я". */
const LONE_CAPITAL =
  /(?![A-Z\u2100-\u214f])\p{Lu}(?<!\p{L}.)(?![\p{L}\p{M}])(?:(?<=\p{Lu}{2}\P{L}{1,2}.)(?!\P{L}{1,2}\p{Ll})|(?=\P{L}{1,2}\p{Lu}{2}))/gu;
const NON_ASCII_LETTER = /(?![A-Z\u2100-\u214f])\p{L}/gu;

/** Spells the letters of words in capitals, since any-ascii gives "Shch" for Щ wherever it stands. */
export function spellCapitals(text: string): string {
  return text.replace(LONE_CAPITAL, spellInCapitals).replace(CAPITALS, spellRun);
}

function spellInCapitals(letter: string): string {
  return anyAscii(letter).toUpperCase();
}

function spellRun(run: string, at: number, text: string): string {
  const capitals = run.match(/\p{Lu}/gu)!.length;
  const startsWord = /\p{Ll}/u.test(text.charAt(at + run.length));
  if (capitals < 2) return run;
  // In "XMLФайл" the last capital belongs to the next word.
  const end = startsWord ? run.search(/\p{Lu}\P{Lu}*$/u) : run.length;
  return run.slice(0, end).replace(NON_ASCII_LETTER, spellInCapitals) + run.slice(end);
}
