import { isContinuation, lengthByLead } from "@selvage/bytes";
import { decode } from "@selvage/encoding";
import { gain, RARE_LETTER } from "./evidence";
import { undoAll } from "./undo";

/** What a repair must gain. Some common words are valid UTF-8 by chance: 目录 in GBK is "Ŀ¼". */
const MIN_GAIN_BITS = 10;
/** What it must gain if it yields no word, only signs or lone letters: 32位 would become "32λ". */
const NO_WORD_BITS = 30;

const ENCODINGS = ["gbk", "shift_jis"];

/** Where the Han characters start. The first bytes of UTF-8 are read as those, or as half-width kana. */
const FIRST_HAN = 0x4e00;
const HANGUL_START = 0xac00;
const HANGUL_END = 0xd7a3;
/** What shows a word: "пр", "café", "Dvořák", "it’s" or "“Hi". */
const WORD = /(?![A-Za-z])\p{L}[\p{L}\p{M}]|[a-z]é|[a-z][À-ž].*[À-ž]|[a-z][’”…]|[“‘][A-Za-z]/u;

let tables: Uint16Array[] | undefined;

/** Undoes a reading of UTF-8 as GBK or Shift_JIS, where that happened to the whole line and nothing was lost. */
export function fixReadAsCjk(line: string): string | undefined {
  const start = line.search(/[^\0-\x7f]/);
  if (!mayBeReadAsCjk(line, start)) return undefined;

  for (const table of tables!) {
    if (!hasShapeOfUtf8(line, start, table)) continue;
    const bytes = line.replace(/[^\0-\x7f]/g, (char) => {
      const code = table[char.charCodeAt(0)]!;
      return code > 0xff ? String.fromCharCode(code >> 8, code & 0xff) : String.fromCharCode(code);
    });
    const fixed = undoAll(bytes);
    if (!fixed || /[\x80-\x9f]/.test(fixed)) continue;
    const margin = WORD.test(fixed) && !RARE_LETTER.test(fixed) ? MIN_GAIN_BITS : NO_WORD_BITS;
    if (gain(line, fixed) > margin) return fixed;
  }
  return undefined;
}

/** Whether a line, whose first character beyond ASCII is at `start`, has the shape of UTF-8 in GBK or Shift_JIS. */
export function mayBeReadAsCjk(line: string, start: number): boolean {
  const first = line.charCodeAt(start);
  if (first < FIRST_HAN || (first >= HANGUL_START && first <= HANGUL_END)) return false;
  tables ??= ENCODINGS.map(learnBytes);
  return tables.some((table) => hasShapeOfUtf8(line, start, table));
}

/** The one or two bytes that each UTF-16 unit is read from. An encoder would not do: it refuses private characters. */
function learnBytes(encoding: string): Uint16Array {
  const codes: number[] = [];
  for (let byte = 0x80; byte <= 0xf4; byte++) codes.push(byte);
  for (let lead = 0x81; lead <= 0xf4; lead++) {
    for (let trail = 0x40; trail <= 0xf4; trail++) codes.push((lead << 8) | trail);
  }
  // Each code gets a line of its own, and a single byte gets a space before it.
  const bytes = new Uint8Array(codes.length * 3).fill(0x0a);
  codes.forEach((code, i) => {
    bytes[i * 3] = code >> 8 || 0x20;
    bytes[i * 3 + 1] = code & 0xff;
  });
  const table = new Uint16Array(0x10000);
  decode(bytes, { encoding, onInvalid: "replace" })
    .split("\n")
    .forEach((text, i) => {
      const char = text.replace(/^ /, "");
      if (char.length === 1 && char !== "\ufffd") table[char.charCodeAt(0)] ||= codes[i]!;
    });
  return table;
}

/** Whether each lead among the line's bytes has its trails, and no trail stands elsewhere. */
function hasShapeOfUtf8(line: string, start: number, table: Uint16Array): boolean {
  let trailsDue = 0;
  for (let at = start; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    const code = unit < 0x80 ? unit : table[unit]!;
    if (code === 0 && unit !== 0) return false;
    for (let shift = code > 0xff ? 8 : 0; shift >= 0; shift -= 8) {
      const byte = (code >> shift) & 0xff;
      if (isContinuation(byte) !== trailsDue > 0) return false;
      trailsDue = isContinuation(byte) ? trailsDue - 1 : Math.max(lengthByLead(byte) - 1, 0);
    }
  }
  return trailsDue === 0;
}
