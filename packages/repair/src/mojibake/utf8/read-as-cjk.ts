import { decode } from "@selvage/encoding";
import { misreadPage } from "../misread-page";
import { isTrail, sequenceLength, undoUtf8 } from "./exact";
import { gain, RARE_LETTER } from "./gain";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** What a repair must gain. Some common words are valid UTF-8 by chance: 目录 in GBK is "Ŀ¼". */
const MIN_GAIN_BITS = 10;
/** What it must gain if it yields no word, only signs or lone letters: 32位 would become "32λ". */
const NO_WORD_BITS = 30;

const ENCODINGS = ["gbk", "shift_jis"];

/** Where the Han characters start. The first bytes of UTF-8 are read as those, or as half-width kana. */
const FIRST_HAN = 0x4e00;
const HANGUL = /[\uac00-\ud7a3]/;
const WORD = /(?![A-Za-z])\p{L}[\p{L}\p{M}]|[a-z]é|[a-z][À-ž].*[À-ž]|[a-z][’”…]|[“‘][A-Za-z]/u;

const tables: Record<string, Uint16Array> = {};

/** Undoes a reading of UTF-8 as GBK or Shift_JIS, where that happened to the whole line and nothing was lost. */
export function fixReadAsCjk(line: string): string | undefined {
  const start = line.search(/[^\0-\x7f]/);
  if (line.charCodeAt(start) < FIRST_HAN || HANGUL.test(line[start]!)) return undefined;

  for (const encoding of ENCODINGS) {
    tables[encoding] ??= learnBytes(encoding);
    const bytes = utf8Bytes(line, tables[encoding]);
    const fixed = bytes && undoUtf8(bytes, start, misreadPage("windows-1252"), "fail");
    if (!fixed || /[\x80-\x9f]/.test(fixed)) continue;
    const margin = WORD.test(fixed) && !RARE_LETTER.test(fixed) ? MIN_GAIN_BITS : NO_WORD_BITS;
    if (gain(line, fixed) > margin) return fixed;
  }
  return undefined;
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

/** The line's bytes, each as a character, or undefined as soon as they stop having the shape of UTF-8. */
function utf8Bytes(line: string, table: Uint16Array): string | undefined {
  let bytes = "";
  let trailsDue = 0;
  const add = (byte: number): boolean => {
    if (isTrail(byte) !== trailsDue > 0) return false;
    trailsDue = isTrail(byte) ? trailsDue - 1 : Math.max(sequenceLength(byte) - 1, 0);
    bytes += String.fromCharCode(byte);
    return true;
  };
  for (let at = 0; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    const code = unit < 0x80 ? unit : table[unit]!;
    if (code === 0 && unit !== 0) return undefined;
    if ((code > 0xff && !add(code >> 8)) || !add(code & 0xff)) return undefined;
  }
  return bytes;
}
