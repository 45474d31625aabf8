import anyAscii from "any-ascii";

// Hepburn's system, without marks for long vowels.

/** Starts a spelling that takes the place of the letter before it. */
export const BACKSPACE = "\b";

const FIRST_KANA = 0x3041;
/** Each hiragana and katakana as it is spelled alone, and "" for the signs between the two. */
const SYLLABLES = Array.from({ length: 0x30fb - FIRST_KANA }, (_, i) =>
  anyAscii(String.fromCharCode(FIRST_KANA + i).replace(/[^ぁ-ゖァ-ヺ]/, "")),
);

/** For a kana that depends on its neighbours, a function that spells it at `at`. */
export function kanaSpelling(char: string): ((text: string, at: number) => string) | undefined {
  if (char === "ー") return spellLongVowel;
  if (/[っッ]/.test(char)) return spellSmallTsu;
  if (/[んン]/.test(char)) return spellN;
  if (/[ぁぃぅぇぉゃゅょゎァィゥェォャュョヮ]/.test(char)) return spellSmallVowel;
  return undefined;
}

function syllableAt(text: string, at: number): string {
  if (at < 0 || at >= text.length) return "";
  const index = text.charCodeAt(at) - FIRST_KANA;
  return index >= 0 && index < SYLLABLES.length ? SYLLABLES[index]! : "";
}

/** The long vowel mark has no spelling, but it is often typed for a hyphen or a minus: "1ー2" is not twelve. */
function spellLongVowel(text: string, at: number): string {
  const isInWord = syllableAt(text, at - 1) !== "" || text[at - 1] === "ー";
  return !isInWord && /\p{Nd}/u.test(text.charAt(at + 1)) ? "-" : "";
}

/** It doubles the next consonant: ざっし is "zasshi", and まっちゃ is "matcha". Alone, it is from `onUnmappable`. */
function spellSmallTsu(text: string, at: number): string {
  const next = syllableAt(text, at + 1).charAt(0);
  if (next === "c" || text.length === 1) return "t";
  return "aiueo".includes(next) ? "" : next;
}

/** こんや is "kon'ya", and こにゃ is "konya". */
function spellN(text: string, at: number): string {
  return /^[aiueoy]/.test(syllableAt(text, at + 1)) ? "n'" : "n";
}

/** It replaces the vowel before it: きゃ is "kya" and ファ is "fa". The same vowel only gets longer: ねぇ is "nee". */
function spellSmallVowel(text: string, at: number): string {
  const before = syllableAt(text, at - 1);
  const small = syllableAt(text, at);
  const vowel = small.slice(-1);
  if (before.endsWith(small) || !/[iu]$|^[td][eo]$/.test(before)) return small;
  if (/^(?:sh|ch|j)i$/.test(before)) return BACKSPACE + vowel;
  if (before.endsWith("i")) return `${BACKSPACE}y${vowel}`;
  if (/^[kg]?u$/.test(before)) return `${BACKSPACE}w${vowel}`;
  return BACKSPACE + small;
}

/** Widens half-width kana, joins voicing marks to their kana, and writes out the signs for repetition. */
export function writeKanaInFull(text: string): string {
  return text
    .replace(/[ｦ-ﾝ][ﾞﾟ]?/g, (kana) => kana.normalize("NFKC"))
    .replace(/([ぁ-ゖァ-ヺ])[ゝヽ]/g, (_, kana: string) => kana + unvoiced(kana))
    .replace(/([ぁ-ゖァ-ヺ])[ゞヾ]/g, (_, kana: string) => `${kana}${unvoiced(kana)}\u3099`)
    .replace(/[ぁ-ゖァ-ヺ][\u3099-゜]/g, (pair) => pair.normalize("NFKC").replace(" ", "").normalize("NFC"))
    .replace(/([一-鿿])々/g, "$1$1");
}

function unvoiced(kana: string): string {
  return kana.normalize("NFD").charAt(0);
}
