// ISO-8859-15 (Latin-9) is much like windows-1252, but has Š, š, Ž, ž, Œ, œ, Ÿ and € at other bytes.
/** The head start of windows-1252 over Latin-9, where both read a line: "ÃŸ" is ß in one and þ in the other. */
const USUAL_PAGE_BITS = 5;
/** How unlikely it is that one line was read partly as windows-1252 and partly as Latin-1. */
const TWO_PAGES_BITS = 24;

/** What Latin-9 lacks, and the start of garbled punctuation, which there would be a rare arrow. */
const NOT_IN_LATIN_9 = /[¤¦¨´¸¼½¾ƒˆ˜–-›™]|â€/;
const MOVED_IN_LATIN_9 = /[ŠšŽžŒœŸ€]/;
const MOVED_IN_SEQUENCE = /(?:[Â-ô]|[à-ô][\x80-¿]|[ð-ô][\x80-¿]{2})[ŠšŽžŒœŸ€]/;
const CONTROL_NOT_IN_1252 = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/;

/** Whether all of a line may have been read as Latin-9, and would then stand for another text. */
export function mayBeLatin9(line: string): boolean {
  return MOVED_IN_LATIN_9.test(line) && !NOT_IN_LATIN_9.test(line);
}

/** The bits that count against windows-1252, for a line that `mayBeLatin9`. */
export function wholeLineBits(line: string): number {
  return CONTROL_NOT_IN_1252.test(line) ? TWO_PAGES_BITS : -USUAL_PAGE_BITS;
}

/** The same for a line that is partly correct, and so may have any other character. */
export function partOfLineBits(line: string): number {
  return CONTROL_NOT_IN_1252.test(line) && MOVED_IN_SEQUENCE.test(line) ? TWO_PAGES_BITS : 0;
}
