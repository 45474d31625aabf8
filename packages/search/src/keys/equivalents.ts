import { codePointOf } from "@selvage/strings";

// The equalities that Unicode's decompositions and case folding do not give. test/collator.test.ts compares them with
// those of a browser's own search.

const APOSTROPHES = "‘’‚‛‹›ʼʻʹʽʾʿ′‵´᾽᾿׳՚ꞌ❛❜";
const DOUBLE_QUOTES = "“”„‟«»″‶ʺˮ״〝〞〟⹂❝❞";

// In these lists, the first character of each entry is searched as the rest of the entry.
const LATIN = "ıi łl đd øo æae œoe ðd þth ħh ŧt ŋn ǥg ƶz əe ǝe ɛe ɔo ɓb ɗd ɖd ƒf ƙk ɲn ƴy ɨi ʉu";
const CYRILLIC = "ґг";
/** Alef wasla, Persian yeh, alef maksura, Persian kaf, teh marbuta, and the heh that carries a hamza. */
const ARABIC = "\u0671\u0627 \u06cc\u064a \u0649\u064a \u06a9\u0643 \u0629\u0647 \u06d5\u0647";
/** Urdu's three forms of heh and its final yeh; the high hamza; and two Sindhi signs. */
const URDU = "\u06c1\u0647 \u06be\u0647 \u06c3\u0647 \u06d2\u064a \u0674\u0621 \u06fd\u0621 \u06fe\u0645";
/** The five final forms, and the Yiddish ligatures. */
const HEBREW =
  "\u05da\u05db \u05dd\u05de \u05df\u05e0 \u05e3\u05e4 \u05e5\u05e6 " +
  "\u05f0\u05d5\u05d5 \u05f1\u05d5\u05d9 \u05f2\u05d9\u05d9";
/** Final and variant letters of Syriac, and the old forms of three N'Ko letters. */
const SYRIAC =
  "\u0714\u0713 \u071c\u071b \u0724\u0723 \u0727\u0726 \u072d\u0712 \u072e\u0713 \u072f\u0715 " +
  "\u07e8\u07d6 \u07e9\u07d7 \u07ea\u07d9";
/** Malayalam chillus, Bengali khanda ta and the like, which are typed as a consonant and a virama. */
const INDIC = "ൺണ് ൻന് ർര് ൽല് ൾള് ൿക് ൔമ് ൕയ് ൖഴ് ൎര് ৎত্ ౝన్ ೝನ್";
/** The candrabindu of each Indic script, and Punjabi's tippi, are searched as its anusvara. */
const NASAL_SIGNS =
  "\u0901\u0902 \u0981\u0982 \u0a01\u0a02 \u0a70\u0a02 \u0a81\u0a82 \u0b01\u0b02 \u0c01\u0c02 \u0c81\u0c82 \u0d01\u0d02";
/** Thai and Lao letters that look like two keys, the tall "aa" of Burmese and Tai Tham, and the Burmese double "sa". */
const SOUTHEAST_ASIAN = "แเเ ແເເ \u102b\u102c \u1a64\u1a63 ဿသ္သ";
/** The small "ka" and "ke" of counters and place names, and signs that stand for kana or zero. */
const JAPANESE = "ゕか ゖけ 〆しめ 〼ます 〇0";
/** Ligatures and letter shapes that Unicode does not decompose. */
const LETTER_FORMS =
  "ȸdb ȹqp ƾts ʣdz ʤdʒ ʥdʑ ʦts ʧtʃ ʨtɕ ʩfn ʪls ʫlz ᵺth ỻll ꜩtz ꜳaa ꜵao ꜷau ꜹav ꜻav ꜽay ꝏoo ꝡvy " +
  "ᵹg ꝛr ꝺd ꝼf ꞃr ꞅs ꞇt ꞛa ꞝo ꞟu ꞡg ꞣk ꞥn ꞧr ꞩs ꟁa ꟃw ꟙs ꭦdʐ ꭧtʂ ₧pts ⅍a/s ϗκαι";
/** The fraction slash that "½" decomposes to, and the voicing marks that take a space of their own. */
const SIGNS = "\u2044/ \u309b\u3099 \u309c\u309a";

// Korean is searched as the keys of a two-set keyboard, on which a final consonant is the same key as an initial one.
const KOREAN_PAIRS = "ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㅀㄹㅎ ㅄㅂㅅ";
const KOREAN_FINALS =
  "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ";

/** The first character of each run and those that follow it are searched as the items of the run. */
function runs(): (readonly [first: string, items: Iterable<string>])[] {
  const numbers = (first: number, last: number): string[] =>
    Array.from({ length: last - first + 1 }, (_, i) => String(first + i));
  const alphabet = "abcdefghijklmnopqrstuvwxyz";
  return [
    ["\u11a8", KOREAN_FINALS.normalize("NFKD").split(" ")],
    // CJK radicals, which text copied from a PDF often has in place of the ideographs that look the same.
    ["⺀", "丶厂乛乚乙亻冂几刀刂卜卩小小尢尣尢尣巳幺彑彐忄心扌攵"],
    ["⺛", "旡日月歺母民氵氺灬爫爫丬牛犭王疋目示礻竹糹纟罓罒罓罓罒羊羊羋耂肀聿肉臼艹艹艹虎衤覀西见角"],
    ["⻇", "角讠贝足车辶辶辶邑钅長镸长门阜阝雨青韦页风飞食飠飠饣首马骨鬼鱼鸟鹵麦黄黾齊齐齒齿龍龙龜龜"],
    // The Quran's forms of alef, and its small waw and yeh.
    ["\u0870", "\u0627".repeat(19)],
    ["\u06e5", "\u0648\u064a"],
    ["⓫", [...numbers(11, 20), ...numbers(1, 10), "0"]],
    ["❶", [...numbers(1, 10), ...numbers(1, 10), ...numbers(1, 10)]],
    ["㉈", numbers(1, 8).map((tens) => `${tens}0`)],
    ["🄋", "00"],
    ["〡", numbers(1, 9)],
    ["፩", numbers(1, 9)],
    ["🅐", alphabet],
    ["🅰", alphabet],
    ["🆊", "p ic pa sa ab wc dj cl cool free id new ng ok sos up! vs".split(" ")],
  ];
}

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
  const western = [LATIN, LETTER_FORMS, CYRILLIC, ARABIC, URDU, HEBREW, SYRIAC, SIGNS];
  const eastern = [INDIC, NASAL_SIGNS, SOUTHEAST_ASIAN, JAPANESE, KOREAN_PAIRS.normalize("NFKD")];
  for (const entry of [...western, ...eastern].join(" ").split(" ")) map.set(entry[0]!, entry.slice(1));
  for (const [first, items] of runs()) {
    let code = codePointOf(first);
    for (const item of items) map.set(String.fromCodePoint(code++), item);
  }
  return map;
}
