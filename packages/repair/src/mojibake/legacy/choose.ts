import { decode } from "@selvage/encoding";
import { costOf } from "../../model/cost";
import { priorsOf } from "../../model/pages";
import { undoUtf8 } from "../utf8/exact";
import { bytesOf, misreadPages } from "../misread-page";

/**
 * Common ones first, since the search stops at a sure reading. euc-jp comes before gb18030, which has the same kana.
 * koi8-u has all the letters of koi8-r.
 */
const MENDABLE = [
  "windows-1251",
  "euc-jp",
  "gb18030",
  "shift_jis",
  "euc-kr",
  "big5",
  "windows-1253",
  "koi8-u",
  "ibm866",
  "iso-8859-5",
];
/** Tried only so that they are not taken for one of the above. */
const RIVALS = ["windows-1255", "windows-1256", "windows-874"];

/** The bits a character in a mere list, which sound text may well be: of any signs, and of different accented letters. */
const LISTED = 7;
const LISTED_LETTERS = 4.5;
/** The bits by which a reading must beat such a list, the line as it stands, and the next reading. */
const OVER_LIST = 5;
const OVER_ORIGINAL = 30;
const OVER_RUNNER_UP = 6;
/** A reading that beats a list by this many bits, and by 2.5 for each of its characters, needs no comparison with others. */
const SURE = 40;

/** An emoji as Java and MySQL write it, which is not quite UTF-8. */
const SURROGATE_PAIR = /í[\xa0-¯].í[°-¿]/;
const UTF8_SHARE = 0.4;
const SAMPLE_LENGTH = 48;

/** Undoes a reading of Cyrillic, Greek or CJK bytes as Latin, in a line that `looksLegacy`, if the evidence is strong. */
export function mendLegacy(line: string): string | undefined {
  const latin = misreadPages()[0]!;
  const sample = sampleOf(line);
  if (isPattern(sample)) return undefined;

  const best = clearBest(bytesOf(sample, latin), costAsList(sample));
  if (best === undefined || RIVALS.includes(best.encoding) || best.cost + OVER_ORIGINAL > costOf(sample))
    return undefined;
  // The two Greek pages differ in one letter, Ά, and the ISO one has it where Windows has a pilcrow.
  const encoding = best.encoding === "windows-1253" && line.includes("¶") ? "iso-8859-7" : best.encoding;
  // Behind a space, the first bytes cannot pass for a BOM.
  const text = decode(bytesOf(` ${line}`, latin), { encoding, onInvalid: "replace" }).slice(1);
  if (/[\x80-\x9f\ufffd]/.test(text)) return undefined;
  return text.length === line.length ? keepLatinWords(line, text) : text;
}

/** A sound "café" may stand among the garbled words. `mended` has a character for each of `line`'s. */
function keepLatinWords(line: string, mended: string): string {
  if (!/[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]/.test(line)) return mended;
  return mended.replace(/\p{L}+/gu, (word, at: number) => {
    const original = line.slice(at, at + word.length);
    return /[A-Za-z]/.test(word) && costOf(original) < costOf(word) ? original : word;
  });
}

/** Whether the line is all windows-1252, with its non-ASCII characters in crowds that UTF-8 does not account for. */
export function looksLegacy(line: string): boolean {
  const latin = misreadPages()[0]!;
  let count = 0;
  let crowded = 0;
  for (let at = 0; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    if (unit < 0x80) continue;
    if (latin.bytes[unit] === 0) return false;
    count++;
    // The character between may be the ASCII second byte of Shift_JIS or Big5.
    if (at >= 2 && line.charCodeAt(at - 2) >= 0x80 && line.charCodeAt(at - 1) >= 0x40) crowded++;
  }
  if (count < 4 || crowded < 2 || crowded * 3 < count || SURROGATE_PAIR.test(line)) return false;
  // Undoing UTF-8 removes half of the non-ASCII characters or more; chance sequences remove about a tenth.
  return line.length - undoUtf8(line, 0, latin, "keep").length < count * UTF8_SHARE;
}

/** The first few distinct words that are not ASCII. */
function sampleOf(line: string): string {
  let sample = "";
  for (const [word] of line.matchAll(/[^\0-/:-?]+/g)) {
    if (/[^\0-\x7f]/.test(word) && !sample.includes(word)) sample += ` ${word}`;
    if (sample.length > SAMPLE_LENGTH) break;
  }
  return sample.slice(0, SAMPLE_LENGTH + 1);
}

/** Alphabets and ornaments: "àáâãäå" would read as "абвгде", and "ííííí" as a fair run of Russian. */
function isPattern(sample: string): boolean {
  const signs = sample.replace(/[\0-\x7f]+/g, "");
  let rising = 0;
  let related = 0;
  const bases = signs.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  for (let i = 1; i < signs.length; i++) {
    const step = signs.charCodeAt(i) - signs.charCodeAt(i - 1);
    if (step >= 0 && step <= 2) rising++;
    if (bases[i] === bases[i - 1]) related++;
  }
  return new Set(signs).size < 4 || Math.max(rising, related) * 2 >= signs.length;
}

function costAsList(sample: string): number {
  const signs = sample.replaceAll(" ", "");
  const isLetterList = /^[À-ÖØ-öø-ÿŒœŠšŸŽž]+$/.test(signs) && new Set(signs).size >= signs.length - 1;
  // A list does not start with one capital, as a name does. In KOI8 the cases are swapped.
  const isName = /^ (?:\p{Lu}\p{Ll}{4}|\p{Ll}\p{Lu}{4})/u.test(sample);
  return sample.length * (isLetterList && !isName ? LISTED_LETTERS : LISTED);
}

function clearBest(sample: Uint8Array, listed: number): { encoding: string; cost: number } | undefined {
  const found: { encoding: string; cost: number }[] = [];
  for (const encoding of [...MENDABLE, ...RIVALS]) {
    // Only the last character, which the sample may have cut, is allowed to be broken.
    const text = decode(sample, { encoding, onInvalid: "replace" });
    if (text.slice(0, -1).includes("\ufffd")) continue;
    // Any capitals and signs at all are half-width kana in Shift_JIS.
    if (/^[\0-\x7f\uff61-\uff9f]*\ufffd?$/.test(text)) continue;
    const cost = costOf(text, priorsOf(encoding));
    if (listed - cost >= Math.max(SURE, 2.5 * text.length)) return { encoding, cost };
    found.push({ encoding, cost });
  }
  const [best, next] = found.sort((a, b) => a.cost - b.cost);
  const isClear = best && next && best.cost + OVER_LIST <= listed && best.cost + OVER_RUNNER_UP <= next.cost;
  return isClear ? best : undefined;
}
