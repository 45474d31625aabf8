// The equalities that Unicode's decompositions and case folding do not give.

const APOSTROPHES = "‘’‚‛‹›ʼʻʹʽʾʿ′‵´᾽᾿׳՚ꞌ❛❜";
const DOUBLE_QUOTES = "“”„‟«»″‶ʺˮ״〝〞〟⹂❝❞";

// In these lists, the first character of each entry is searched as the rest of the entry.
const LATIN = "ıi łl đd øo æae œoe ðd þth ħh ŧt ŋn ǥg ƶz əe ǝe ɛe ɔo ɓb ɗd ɖd ƒf ƙk ɲn ƴy ɨi ʉu";
const CYRILLIC = "ґг";
/** Alef wasla, Persian yeh, alef maksura, Persian kaf, teh marbuta, and the heh that carries a hamza. */
const ARABIC = "\u0671\u0627 \u06cc\u064a \u0649\u064a \u06a9\u0643 \u0629\u0647 \u06d5\u0647";
const YIDDISH = "\u05f0\u05d5\u05d5 \u05f1\u05d5\u05d9 \u05f2\u05d9\u05d9";
/** Malayalam chillus and Bengali khanda ta, which are typed as a consonant and a virama; and Hindi's two nasal signs. */
const INDIC = "ൺണ് ൻന് ർര് ൽല് ൾള് ൿക് ൔമ് ൕയ് ൖഴ് ৎত্ \u0901\u0902";
/** The fraction slash that "½" decomposes to, and the voicing marks that take a space of their own. */
const SIGNS = "\u2044/ \u309b\u3099 \u309c\u309a";

// Korean is searched as the keys of a two-set keyboard, on which a final consonant is the same key as an initial one.
const KOREAN_PAIRS = "ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㅀㄹㅎ ㅄㅂㅅ";
const KOREAN_FINALS =
  "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ";
const FIRST_KOREAN_FINAL = 0x11a8;

let equivalents: Map<string, string> | undefined;

/** What a lower-case character is searched as, if the lists above have it. */
export function equivalentOf(char: string): string | undefined {
  equivalents ??= listEquivalents();
  return equivalents.get(char);
}

/** Whether `char` is a letter such as "ł", which people see as a plain letter with an accent. */
export function isLetterVariant(char: string): boolean {
  return char > "\x7f" && `${LATIN} ${CYRILLIC}`.split(" ").some((entry) => entry[0] === char);
}

function listEquivalents(): Map<string, string> {
  const map = new Map<string, string>();
  for (const char of APOSTROPHES) map.set(char, "'");
  for (const char of DOUBLE_QUOTES) map.set(char, '"');
  for (const list of [LATIN, CYRILLIC, ARABIC, YIDDISH, INDIC, SIGNS, KOREAN_PAIRS.normalize("NFKD")]) {
    for (const entry of list.split(" ")) map.set(entry[0]!, entry.slice(1));
  }
  KOREAN_FINALS.split(" ").forEach((keys, i) => {
    map.set(String.fromCharCode(FIRST_KOREAN_FINAL + i), keys.normalize("NFKD"));
  });
  return map;
}
