// What the legacy encoding says about a word.
import { scriptOf } from "./word-cost";

/** Reads some bytes in the legacy encoding, with U+FFFD for each bad sequence. */
export type ReadLegacy = (bytes: Uint8Array) => string;

/** For when the legacy encoding is not known: each byte is some letter. */
export function readAsUnknown(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += byte < 0x80 ? String.fromCharCode(byte) : "ж";
  return text;
}

export const CJK: RegExp = /[\u3000-\uffff]/;
/** Two or more Hangul syllables, or kana and Han characters. */
const CJK_WORD = /^(?:[\uac00-\ud7a3]{2,}|[\u3005\u3041-\u30ff\u4e00-\u9fff]{2,})$/;
/** In each CJK encoding, the common characters start with a lower byte than this. */
const FIRST_RARE_LEAD = 0xd8;
/**
 * Capitals, and then a sign that may close a word. In UTF-8, "AMANHÃ…" is also "AMANHÅ", "IRMÃ’S" is "IRMÒS", and
 * "PÅ VEJ" with a no-break space is "PŠVEJ".
 */
const CLOSED_CAPITALS = /^[^a-z]*(?:[’”»…–—®™\xa0]|’[sS])$|^[A-Z]+Å\xa0/;
/** "DĹŽKA" in ISO-8859-2 is also "DŮKA" in UTF-8, and neither is odd. So UTF-8 has to be likelier, by so many bits. */
const LEAD = 3;

/**
 * Whether bytes that read as `utf8` and as `legacy` are a UTF-8 word in the legacy encoding's own letters, as "Szabó"
 * is in windows-1250, where it reads "SzabĂł". Chance nearly always gives other characters: "学校" in GBK gives "ѧУ".
 * `bits` is by how much UTF-8 is the likelier reading.
 */
export function isWordOfPage(utf8: string, legacy: string, bits: number, read: ReadLegacy): boolean {
  const letters = utf8.replace(/[\0-\x7f]/g, "");
  if (CJK.test(legacy)) return CJK_WORD.test(letters) && [...letters].some((each) => lettersOf(read, true).has(each));
  // One letter is no word: "√π" in Mac Roman is also "ù".
  const isAlone = letters.length === 1 && !/[a-z]/i.test(utf8);
  if (bits <= LEAD || isAlone || CLOSED_CAPITALS.test(legacy)) return false;
  return [...letters].every((each) => scriptOf(each) !== undefined && lettersOf(read, false).has(each));
}

const knownLetters = /* @__PURE__ */ new WeakMap<ReadLegacy, Set<string>>();

/** The characters of a single-byte page, or the common ones of a CJK encoding. */
function lettersOf(read: ReadLegacy, isCjk: boolean): Set<string> {
  let letters = knownLetters.get(read);
  if (letters === undefined) {
    const codes: number[] = [];
    if (isCjk) for (let code = 0x8100; code < FIRST_RARE_LEAD << 8; code++) codes.push(code >> 8, code & 0xff, 0x0a);
    else for (let byte = 0x80; byte <= 0xff; byte++) codes.push(byte);
    letters = new Set(read(new Uint8Array(codes)));
    knownLetters.set(read, letters);
  }
  return letters;
}
