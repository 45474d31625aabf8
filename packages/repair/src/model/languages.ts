import { ARABIC, CJK, CYRILLIC, GREEK, HEBREW, type Kind, LATIN, THAI } from "./kinds";

export interface Language {
  readonly tag: string;
  readonly script: Kind;
  /** How much less often it is met than English, in bits. */
  readonly rarity: number;
}

/**
 * Stands for the many languages that use Western letters and have no model. Without it, a long text in one of them
 * drifts to whichever encoding happens to make it look a little like Latvian.
 */
export const UNKNOWN = "und";

/** The letters that `UNKNOWN` takes as plain ones with some accent. */
export const WESTERN_ACCENTED: RegExp = /[à-åç-ïñ-öù-ýšž]/gi;

function group(script: Kind, rarities: Record<string, number>): Language[] {
  return Object.entries(rarities).map(([tag, rarity]) => ({ tag, script, rarity }));
}

function listLanguages(): Language[] {
  return [
    ...group(LATIN, { en: 0, de: 1, es: 1, fr: 1, it: 2, pt: 2, nl: 3, da: 3, fi: 3, no: 3, sv: 3 }),
    ...group(LATIN, { ca: 5, is: 5, ga: 7, sq: 7, fo: 8 }),
    ...group(LATIN, { pl: 3, cs: 3, hu: 4, ro: 4, hr: 4, sk: 4, sl: 5 }),
    ...group(LATIN, { tr: 3, lt: 5, lv: 5, et: 5, vi: 4, mt: 9, eo: 9 }),
    ...group(LATIN, { [UNKNOWN]: 9 }),
    ...group(CYRILLIC, { ru: 2, uk: 4, bg: 4, sr: 5, be: 6, mk: 6 }),
    ...group(GREEK, { el: 4 }),
    ...group(HEBREW, { he: 4 }),
    ...group(ARABIC, { ar: 3, fa: 4, ur: 7 }),
    ...group(THAI, { th: 4 }),
    ...group(CJK, { ja: 2, zh: 2, "zh-Hant": 3, ko: 3 }),
  ];
}

/** The languages that have a model. Every array of costs is in this order. */
export const languages: readonly Language[] = /* @__PURE__ */ listLanguages();

/** A word as the models spell it: in lower case, with the variants that old code pages lack merged. */
export function fold(word: string, tag: string, lower: string = word.toLowerCase()): string {
  switch (tag) {
    case "tr":
      return word.replaceAll("I", "ı").replaceAll("İ", "i").toLowerCase();
    case "ro":
      return lower.replaceAll("ș", "ş").replaceAll("ț", "ţ");
    case "fa":
    case "ur":
      return word.replaceAll("\u06cc", "\u064a");
    case UNKNOWN:
      return lower.replace(WESTERN_ACCENTED, (letter) => letter.normalize("NFD")[0]!);
    case "vi":
      // windows-1258 writes most tones as combining marks.
      return lower.normalize("NFD");
    default:
      return lower;
  }
}
