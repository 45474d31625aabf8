/** What a UTF-16 unit is to the model. From `LATIN` up each is a script, whose letters make words. */
export type Kind = number;

export const SPACE = 1;
export const DIGIT = 2;
export const SIGN = 3;
/** A combining mark, which belongs to the word before it. */
export const MARK = 4;
export const LATIN = 5;
export const CYRILLIC = 6;
export const GREEK = 7;
export const HEBREW = 8;
export const ARABIC = 9;
export const THAI = 10;
/** Han, kana and Hangul, with the punctuation and wide forms that are set among them. */
export const CJK = 11;
export const OTHER_SCRIPT = 12;

// The first match counts.
const patterns: readonly (readonly [Kind, RegExp])[] = [
  [SPACE, /[\t-\r ]/],
  [DIGIT, /[0-9]/],
  // Unicode calls these letters, but text uses them as signs.
  [SIGN, /[ªµºƒ\u02b0-\u02ff]/],
  [CJK, /[\u3000-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uffef]/],
  [SIGN, /[^\p{L}\p{M}]|[\ufe00-\ufe0f]/u],
  [LATIN, /\p{sc=Latin}/u],
  [CYRILLIC, /\p{sc=Cyrillic}/u],
  [GREEK, /\p{sc=Greek}/u],
  [HEBREW, /[\u0591-\u05f2]/],
  [ARABIC, /[\u0610-\u06ff]/],
  [THAI, /[\u0e01-\u0e4e]/],
  [MARK, /\p{sc=Inherited}/u],
];

let kinds: Uint8Array | undefined;

export function kindOf(unit: number): Kind {
  kinds ??= new Uint8Array(0x10000);
  return kinds[unit] || learnKind(kinds, unit);
}

function learnKind(table: Uint8Array, unit: number): Kind {
  const char = String.fromCharCode(unit);
  table[unit] = patterns.find(([, pattern]) => pattern.test(char))?.[0] ?? OTHER_SCRIPT;
  return table[unit];
}

/** Where the word that starts at `start` ends: at the first character of another kind, except a mark. */
export function wordEnd(text: string, start: number): number {
  const script = kindOf(text.charCodeAt(start));
  let end = start + 1;
  for (; end < text.length; end++) {
    const kind = kindOf(text.charCodeAt(end));
    if (kind !== script && kind !== MARK) break;
  }
  return end;
}

/** Whether this is a letter of a script that separates its words with spaces or signs. */
export function isAlphabetic(kind: Kind): boolean {
  return kind >= MARK && kind !== CJK;
}
