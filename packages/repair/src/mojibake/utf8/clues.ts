/*! Includes parts of ftfy-js, Copyright 2023 Robyn Speer, under the Apache License 2.0. */
import { is_bad } from "ftfy-js/badness";
import { type MisreadPage, misreadPages } from "../misread-page";

/** Accented letters, quotes and the euro as the DOS pages show them. ftfy knows few of these. */
const DOS_SEQUENCE = /[├┬][\xa1-\xff⌐ƒ]|[a-z]├[│┤▓▒░╝╣╗║]|[ÔΓ](?:Ç[^\0-\x7f]|é¼|äó)/;

/** What else ftfy misses: a no-break space made plain after a number, and mojibake put in small letters. */
const CHANGED_AFTERWARDS = /[\d€£%:]Â |ã©|ã[¨ª§¡º±¼¶¤¥¸£¢¯][a-zã]/;
/** And accented letters, Russian words, and French spaces and quotes as windows-1251 shows them. */
const CYRILLIC_SEQUENCE = /В«В\xa0|\xa0В»|[a-z]В[»\xa0]|[a-z][ГДЕ][^\0-\x7fА-я«»’”…—]|(?:[РС][^\0-\x7fА-я]){3}/;

/**
 * A word in capitals whose last letter, with the sign after it, happens to spell a UTF-8 sequence: «CAFÉ», IRMÃ…
 * Â and Ã lead far more mojibake than they end words, so fewer signs excuse them.
 */
const CAPITALS_THEN_SIGN =
  /(?<=\p{Lu})(?:Â(?=[«»“”])|Ã(?=[«»“”’…®\xa0–—])|[Ä-ÖØ-ÞĀ-ŽА-ЯΑ-Ω](?=[«»“”’…®™²³¹\xa0–—]))(?=.(?![\p{L}\p{N}]))/gu;

/** Two or more three-byte sequences, with their leads in capitals. */
const CAPITAL_SEQUENCES = /(?:[À-Í][\x80-¿ŒŠŸŽˆ˜–-™]{2}){2,}/g;
const SMALL_SEQUENCE = /[â-åîïðñ×øù][\x80-¿œšžÿƒˆ˜–-™]{1,2}/g;

/** Ångströms and diameters. */
const MEASURE = /(?<!\p{L})(?:Å[²³±]|Ø[²±¼½¾])(?!\p{L})/gu;

/** Among correct accents, these are the letters themselves (Sami has ÂŠ), not sequences that have lost a byte. */
const BARE_LETTER = /(?<!\p{Ll})[ÂÃ](?= )|(?<=\p{Lu})Â[ŠŽ]/gu;

/** Whether a line has a sequence that correct text seldom has. */
export function looksOdd(line: string): boolean {
  if (DOS_SEQUENCE.test(line) || CHANGED_AFTERWARDS.test(line) || CYRILLIC_SEQUENCE.test(line)) return true;
  if (!is_bad(line)) return false;
  const rest = line.replace(CAPITALS_THEN_SIGN, "E").replace(MEASURE, "E");
  const unnamed = rest.replace(BARE_LETTER, "E");
  return is_bad(/[^\0-\x7f]/.test(unnamed) ? unnamed : rest);
}

/** For each UTF-16 unit, a bit for each page in which it may start a UTF-8 sequence, and in which it may come next. */
interface Roles {
  leads: Int32Array;
  trails: Int32Array;
  /** The bits of the common pages. */
  common: number;
}

/** The bit after those of the pages. It is for a Western lead whose trail has become a space or a question mark. */
const BARE_LEAD = 1 << 30;
const NO_PAGES: readonly MisreadPage[] = [];

let roles: Roles | undefined;

function learnRoles(): Roles {
  const leads = new Int32Array(0x10000);
  const trails = new Int32Array(0x10000);
  let common = 0;
  misreadPages().forEach(({ chars, isCommon, bytes }, page) => {
    if (isCommon) common |= 1 << page;
    for (let byte = 0x80; byte <= 0xf4; byte++) {
      (byte < 0xc0 ? trails : leads)[chars.charCodeAt(byte - 0x80)]! |= 1 << page;
      if (byte < 0xa0 && bytes[byte] === byte) trails[byte]! |= 1 << page;
    }
    trails[0xfffd]! |= 1 << page;
  });
  leads[0xfffd] = 0;
  for (const lead of "ÂÃ") leads[lead.charCodeAt(0)]! |= BARE_LEAD;
  for (const trail of " ?") trails[trail.charCodeAt(0)]! |= BARE_LEAD;
  return { leads, trails, common };
}

function pagesIn(bits: number): readonly MisreadPage[] {
  return bits === 0 ? NO_PAGES : misreadPages().filter((_, page) => bits & (1 << page));
}

/** The pages in which a line has a lead at `at`, and then a trail. */
export function pagesStartingAt(line: string, at: number): readonly MisreadPage[] {
  roles ??= learnRoles();
  return pagesIn(at + 1 < line.length ? roles.leads[line.charCodeAt(at)]! & roles.trails[line.charCodeAt(at + 1)]! : 0);
}

/** The common pages in which a line has a lead and then a trail, anywhere from `start` on. */
export function pagesWithSequences(line: string, start = 0): readonly MisreadPage[] {
  roles ??= learnRoles();
  const { leads, trails, common } = roles;
  let found = 0;
  let open = 0;
  for (let at = start; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    found |= open & trails[unit]!;
    open = leads[unit]!;
  }
  return pagesIn((found & common) | (found & BARE_LEAD ? 1 : 0));
}

/** Whether a line has the shape of UTF-8 that was read as windows-1252 and then put in small letters. */
export function isUtf8InSmallLetters(line: string): boolean {
  return !/\p{Lu}/u.test(line) && !/[^\0-\x7f]/.test(line.replace(SMALL_SEQUENCE, ""));
}

/** The same for Asian scripts that were put in capitals. */
export function isUtf8InCapitals(line: string): boolean {
  return !/\p{Ll}/u.test(line) && !/[^\0-\x7f]/.test(line.replace(CAPITAL_SEQUENCES, ""));
}
