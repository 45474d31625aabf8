import anyAscii from "any-ascii";

/** A run of capitals, with their accents and the ß that German keeps among them. */
const CAPITALS = /\p{Lu}[\p{Lu}\p{M}ß]+/gu;
const NON_ASCII_LETTER = /(?![A-Z\u2100-\u214f])\p{L}/gu;

/** Spells the letters of words in capitals, since any-ascii gives "Shch" for Щ wherever it stands. */
export function spellCapitals(text: string): string {
  return text.replace(CAPITALS, (run, at: number) => {
    const capitals = run.match(/\p{Lu}/gu)!.length;
    const startsWord = /\p{Ll}/u.test(text.charAt(at + run.length));
    if (capitals < 2) return run;
    // In "XMLФайл" the last capital belongs to the next word.
    const end = startsWord ? run.search(/\p{Lu}\P{Lu}*$/u) : run.length;
    return run.slice(0, end).replace(NON_ASCII_LETTER, (letter) => anyAscii(letter).toUpperCase()) + run.slice(end);
  });
}
