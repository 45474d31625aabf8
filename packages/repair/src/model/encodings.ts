import { encodingNamed } from "@selvage/encodings";
import { languages } from "./languages";

/** Any language may be written in any encoding that has its letters, but Polish in windows-1257 is seldom meant. */
const UNUSUAL_LANGUAGE_BITS = 9;
/** The rarity of an encoding that is not in `legacyEncodings`, so that a rare candidate does not tie with a common one. */
const UNLISTED_BITS = 8;

const WESTERN = "en de es fr it pt nl da fi no sv ca is ga sq fo et";
const CENTRAL = "pl cs hu ro hr sk sl sq";
const CYRILLIC = "ru uk bg sr be mk";
const BALTIC = "lt lv et";

/** The legacy encodings that people use: how much rarer than windows-1252 each is, in bits, and what is written in it. */
export const legacyEncodings: Readonly<Record<string, readonly [rarity: number, tags: string]>> = {
  "windows-1252": [0, `${WESTERN} und`],
  "windows-1251": [2, CYRILLIC],
  gb18030: [2, "zh zh-Hant"],
  shift_jis: [2, "ja"],
  "windows-1250": [4, CENTRAL],
  "euc-kr": [3, "ko"],
  big5: [3, "zh-Hant"],
  "windows-1254": [4, "tr"],
  "windows-1253": [4, "el"],
  "windows-1255": [4, "he"],
  "windows-1256": [4, "ar fa ur"],
  "windows-874": [4, "th"],
  "windows-1257": [7, BALTIC],
  "euc-jp": [5, "ja"],
  "iso-8859-2": [6, CENTRAL],
  "koi8-r": [5, "ru bg"],
  ibm866: [5, "ru bg be"],
  "iso-8859-7": [5, "el"],
  "iso-8859-15": [5, WESTERN],
  cp850: [6, WESTERN],
  macintosh: [6, WESTERN],
  "koi8-u": [7, "uk be"],
  "windows-1258": [7, "vi"],
  cp437: [7, WESTERN],
  cp852: [8, CENTRAL],
  "iso-8859-5": [7, CYRILLIC],
  "iso-8859-6": [7, "ar"],
  "iso-8859-8": [7, "he"],
  "iso-8859-13": [9, BALTIC],
  "iso-8859-4": [10, BALTIC],
  "x-mac-cyrillic": [9, CYRILLIC],
  "iso-8859-16": [9, "ro"],
  "iso-8859-3": [10, "mt eo"],
  cp858: [8, WESTERN],
  cp857: [10, "tr"],
  cp737: [11, "el"],
  cp862: [10, "he"],
  cp775: [12, BALTIC],
  "mac-centeuro": [12, `${CENTRAL} ${BALTIC}`],
  cp869: [13, "el"],
  "iso-8859-10": [14, "is fo"],
  "iso-8859-14": [14, "ga"],
};

/** These are never guessed unasked: each has a larger encoding that reads all that it does. */
export const supersets: Readonly<Record<string, string>> = {
  gbk: "gb18030",
  "iso-8859-1": "windows-1252",
  "iso-8859-8-i": "iso-8859-8",
};

/** Whether it is a page that few files are in today. */
export function isRare(encoding: string): boolean {
  const { family } = encodingNamed(encoding);
  return /^iso-8859-(?:3|4|10|14)$/.test(encoding) || ((family === "dos" || family === "mac") && encoding !== "ibm866");
}

const priorsByEncoding: Record<string, number[]> = {};

/** For each of `languages`, how unlikely it is that an unseen text is in that language and this encoding, in bits. */
export function priorsOf(encoding: string): readonly number[] {
  if (encodingNamed(encoding).family === "unicode") return languages.map((language) => language.rarity);
  if (priorsByEncoding[encoding] === undefined) {
    const [rarity, tags] = legacyEncodings[supersets[encoding] ?? encoding] ?? [UNLISTED_BITS, "en"];
    const usual = languages.filter(({ tag }) => tags.split(" ").includes(tag));
    const commonest = Math.min(...usual.map((language) => language.rarity));
    priorsByEncoding[encoding] = languages.map(
      (language) => rarity + language.rarity + (usual.includes(language) ? -commonest : UNUSUAL_LANGUAGE_BITS),
    );
  }
  return priorsByEncoding[encoding];
}
