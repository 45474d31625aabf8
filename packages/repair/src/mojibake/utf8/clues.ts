import { is_bad } from "ftfy-js/badness";
import { misreadPages } from "../misread-page";

/** Accented letters, quotes and the euro as the DOS pages show them. ftfy knows few of these. */
const DOS_SEQUENCE = /[├┬][\xa1-\xff⌐ƒ]|[a-z]├[│┤▓▒░╝╣╗║]|[ÔΓ](?:Ç[^\0-\x7f]|é¼|äó)/;

/**
 * A word in capitals whose last letter, with the sign after it, happens to spell a UTF-8 sequence: «CAFÉ», IRMÃ…
 * Â and Ã lead far more mojibake than they end words, so fewer signs excuse them.
 */
const CAPITALS_THEN_SIGN =
  /(?<=\p{Lu})(?:Â(?=[«»“”])|Ã(?=[«»“”’…®\xa0–—])|[Ä-ÖØ-ÞĀ-ŽА-ЯΑ-Ω](?=[«»“”’…®™²³¹\xa0–—]))(?=.(?![\p{L}\p{N}]))/gu;

/** Square ångströms and diameters. */
const MEASURE = /(?<!\p{L})(?:Å[²³]|Ø[±¼½¾])(?!\p{L})/gu;

/** Among sound accents, these are the letters themselves (Sami has ÂŠ), not sequences that have lost a byte. */
const BARE_LETTER = /(?<!\p{Ll})[ÂÃ](?= )|(?<=\p{Lu})Â[ŠŽ]/gu;

/** Whether a line has a sequence that sound text seldom has. */
export function looksOdd(line: string): boolean {
  if (DOS_SEQUENCE.test(line)) return true;
  if (!is_bad(line)) return false;
  const rest = line.replace(CAPITALS_THEN_SIGN, "E").replace(MEASURE, "E");
  const unnamed = rest.replace(BARE_LETTER, "E");
  return is_bad(/[^\0-\x7f]/.test(unnamed) ? unnamed : rest);
}

/** Frames and tree diagrams: "├┤" and "╔╗" are valid UTF-8 in the DOS pages. */
export function isDrawing(line: string): boolean {
  return !/[^\0-\x7f\u2500-\u25a0]|[\u2500-\u25a0][a-z]|[a-z][├┼]|[a-z]─▒/.test(line);
}

interface Roles {
  /** For each UTF-16 unit, a bit for each page in which it may start a UTF-8 sequence. */
  leads: Uint32Array;
  /** The same for what may come next, with the stand-ins for a byte that was lost. */
  trails: Uint32Array;
}

let roles: Roles | undefined;

function learnRoles(): Roles {
  const leads = new Uint32Array(0x10000);
  const trails = new Uint32Array(0x10000);
  misreadPages().forEach(({ chars, isCommon }, page) => {
    if (!isCommon) return;
    for (let byte = 0x80; byte <= 0xf4; byte++)
      (byte < 0xc0 ? trails : leads)[chars.charCodeAt(byte - 0x80)]! |= 1 << page;
  });
  // Only after a few leads does ftfy take a space or a question mark for a lost byte.
  const lossy = 1 << 30;
  for (const lead of "ÂÃÅÎÐÙĂĹĐŮВГ") leads[lead.charCodeAt(0)]! |= lossy;
  trails[0x20] = trails[0x3f] = lossy;
  trails[0xfffd] = -1;
  leads[0xfffd] = 0;
  return { leads, trails };
}

/** A quick test that clears most sound lines before ftfy's patterns, which are slow, are tried on them. */
export function mayHoldSequence(line: string): boolean {
  roles ??= learnRoles();
  const { leads, trails } = roles;
  let open = 0;
  for (let at = 0; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    if ((open & trails[unit]!) !== 0 || (unit >= 0x80 && unit < 0xa0)) return true;
    open = leads[unit]!;
  }
  return false;
}
