// The invisible characters that good typography has. They can be removed without harm, but they are no problem.

const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff01-\uff60]/u;
/** A no-break space after an opening quotation mark, or between a word and its punctuation. */
const FRENCH_SPACE = /(?<=[«‹])|(?<=\S).(?:[»›%]|[:;!?](?![=.:\p{L}\p{N}]))/uy;
const ONLY_FORM_FEEDS = /^[ \t]*\f[\f \t]*$/;
/** What a string, a comment or an element's text starts with. */
const PROSE_IN_CODE = /["'`#>]|\/[/*]|^\s*[*;]|--/;

/** Makes a test of whether the character at an offset of one line is ordinary typography. */
export function typographyIn(line: string, isCode: boolean): (offset: number) => boolean {
  // Between the words of a program, any such space is a slip.
  const proseStart = isCode ? line.search(PROSE_IN_CODE) : 0;
  const isPageBreak = ONLY_FORM_FEEDS.test(line);
  let hasCjk: boolean | undefined;
  return (offset) => {
    const char = line[offset];
    if (char === "\f") return isPageBreak;
    if (proseStart < 0 || offset < proseStart) return false;
    if (char === "\u3000") {
      hasCjk ??= CJK.test(line);
      return hasCjk;
    }
    FRENCH_SPACE.lastIndex = offset;
    return (char === "\u00a0" || char === "\u202f") && FRENCH_SPACE.test(line);
  };
}
