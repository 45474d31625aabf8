/** Pieces of text that are hard in every locale. Each string is a list, parted by "|". */
const COMMON = [
  "a|A|e|E|s|S|ss|ß|ẞ|æ|Æ|ae|œ|oe|f|i|\ufb01|\ufb03|Ⅱ|Ⅰ|I|ǆ|ǳ|d|z|½|1|2|⓾|0|⒈|™|t|m",
  "a|e|é|É|e\u0301|ệ|ê|\u0301|\u0302|\u0323|\u0308|\u0327|\u0344|\u0345|\u0363|\u20dd|\u034f|Å|\u212b|\u030a",
  "a|b|\0|\u00ad|\u200b|\u200c|\u200d|\ufeff|\ufe0f|\u0600|\u0301|\r|\n|\r\n|\t| |\u00a0|-|'|.|·|l|L|ŀ|$",
  "a|👍|🏽|👨|\u200d|👩|❤|\ufe0f|🇩|🇪|1|\u20e3|\ud83d|\udc4d|\ud800|\ufffd|\ufffe|\uffff|𠮷|𝐚",
];

const KANA = "カ|か|ｶ|ガ|が|\u3099|\uff9e|ー|ｰ|ゝ|ゞ|ヽ|ア|あ|ァ|キ|イ|ド|ト|ヿ|コ|㌔|ロ|〆|し|め|々|日|Ａ";
const HANGUL = "가|각|까|개|ᄀ|ᄁ|\u1161|\u1162|\u1175|\u11a8|\u11a9|ㄱ|ㅏ|㉮|可|家|한|ᄒ|\u11ab|韓";
const THAI = "ก|ข|เ|แ|ไ|า|ำ|\u0e4d|\u0e34|\u0e38|\u0e48|\u0e49|\u0e47|ๆ|ฯ|ฤ|ๅ|ເ|ກ| |-";
const HEBREW = "ו|י|װ|ױ|ײ|ש|\u05c1|\u05c2|\u05bc|\u05b4|\u05b7|\ufb2a|\ufb1f|כ|ך|׳|״|'";

const OWN: Record<string, string> = {
  en: "c|h|ch|o|ö|ø|þ|th|ĳ|j|ϗ|κ|α|ι|\ufdfa|ক|ত|ৎ|\u09cd",
  de: "ä|Ä|a\u0308|ae|AE|ö|oe|ü|Ü|u|ue|\u0308|e|ß|s|ǖ|\u0304|\u0323",
  "de-u-co-phonebk": "ä|Ä|a\u0308|ae|ö|o|ü|Ü|u|ue|\u0308|e|ß|s|ǟ|\u0323",
  fr: "côte|coté|c|o|ô|t|é|è|œ|Œ|ç|\u0327|l'|’",
  "fr-CA": "c|o|ô|t|e|é|è|\u0301|\u0302|\u0902|œ",
  tr: "i|I|ı|İ|\u0307|î|ç|c|\u0327|ğ|g|\u0306|ş|ö|\u0323",
  da: "a|A|aa|Aa|AA|å|Å|\u030a|á|æ|ä|ø|ö|ü|y|þ|th",
  nb: "a|A|aa|Aa|å|\u030a|æ|ä|ę|ø|ö|œ|ð|d",
  sv: "v|w|å|ä|æ|ö|ø|ô|ü|y|\u0308|a|o|þ|t|h",
  cs: "c|C|h|H|ch|Ch|č|\u030c|ȟ|ř|r|\u0323",
  sk: "c|h|H|ch|CH|ä|ô|o|\u0302|d|ž|\u030c",
  hu: "c|s|z|d|S|Z|D|cs|sz|zs|dz|dzs|g|y|n|ß|ž|ö|ő|\u030b",
  hr: "d|D|z|ž|Ž|\u030c|ǆ|ǅ|l|j|ǉ|n|ǌ|\u0323|đ",
  lt: "i|y|į|\u0328|\u0307|\u0300|\u0301|ė|e|c|č",
  br: "c|C|'|’|ʼ|h|H|c'h|ch|ĥ",
  cy: "c|h|d|f|l|L|ll|n|g|p|r|t|·",
  ha: "'|ʼ|y|Y|ƴ|s|h|t",
  "ln-u-co-phonetic": "n|g|b|m|p|k|y|N",
  vi: "a|ă|â|ậ|ặ|ơ|ư|ở|\u0306|\u0302|\u031b|\u0323|\u0309|\u0300|o|đ",
  el: "α|ά|ᾳ|ᾅ|\u0345|ι|ΐ|\u0308|\u0301|σ|ς|Σ|ϗ|κ|\u0387|l",
  ru: "и|й|Й|\u0306|е|ё|\u0308|\u0301|\u0323|с|т|\u2df5|ї|і",
  ar: "ا|أ|آ|\u0653|\u0654|\u064e|\u0651|ـ|ل|ﻻ|ة|ت|ه|ي|ئ|ى|\ufdf2|\ufc00|ج|\u0600|١",
  he: HEBREW,
  yi: HEBREW,
  hi: "क|ष|त|\u093f|\u093e|\u094d|\u093c|\u0958|\u0902|\u0901|\u0903|\u200d|\u200c|ॐ|र|ऱ",
  ta: "க|ஷ|\u0bcd|\u0bc6|\u0bbe|\u0bca|\u0bd7|ஒ|ஔ|\u0b82",
  ml: "ന|ൻ|\u0d4d|\u200d|ൎ|ര|ർ|\u0d46|\u0d3e|\u0d57|ക",
  th: THAI,
  km: "ក|រ|\u17cc|\u17d2|\u17b6|\u17bb|\u17c6|\u17c7|ឣ|អ",
  bo: "ག|ད|བ|ས|ར|མ|\u0f90|\u0f92|\u0fb2|\u0f71|\u0f72|\u0f73|\u0f80|\u0f74|་",
  my: "က|င|လ|ဩ|၎|\u103a|\u1039|\u1031|\u102c|\u103b|\u1038|\u102f",
  ja: KANA,
  ko: HANGUL,
  zh: "重|庆|沈|阳|虫|中|〇|零|㊥|⼀|一|\uf900|豈|ā|ü|ǖ|\u0304|u",
};

export const locales: readonly string[] = Object.keys(OWN);

/** The lists that a locale's texts are drawn from: its own first, then those hard for all, then foreign scripts. */
export function material(locale: string): string[][] {
  return [OWN[locale]!, ...COMMON, KANA, HANGUL, THAI].map((list) => list.split("|"));
}
