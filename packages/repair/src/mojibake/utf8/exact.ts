import type { MisreadPage } from "../misread-page";

const LEAST_FOR_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

/** How many bytes the UTF-8 sequence that starts with `lead` has, or 0 if none starts so. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
}

export function isTrail(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** Whether a sequence of this length may spell this number: it is in range, and no shorter sequence would do. */
function fitsLength(codePoint: number, length: number): boolean {
  return codePoint >= LEAST_FOR_LENGTH[length]! && codePoint <= 0x10ffff;
}

/** The code point whose UTF-8 `page` shows as the characters at `at`, or -1. */
function codePointAt(text: string, at: number, { bytes }: MisreadPage): number {
  const lead = bytes[text.charCodeAt(at)]!;
  const length = sequenceLength(lead);
  if (length === 0 || at + length > text.length) return -1;

  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const byte = bytes[text.charCodeAt(at + i)]!;
    if (!isTrail(byte)) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return fitsLength(codePoint, length) && !isSurrogate ? codePoint : -1;
}

/**
 * Undoes a reading of UTF-8 in `page`, from `start` on. A character that this does not explain is kept, or makes the
 * result undefined. Most calls fail at their first character, so a failure costs neither an exception nor a buffer.
 */
export function undoUtf8(text: string, start: number, page: MisreadPage, strays: "keep"): string;
export function undoUtf8(text: string, start: number, page: MisreadPage, strays: "fail"): string | undefined;
export function undoUtf8(text: string, start: number, page: MisreadPage, strays: "keep" | "fail"): string | undefined {
  let fixed = "";
  let copied = 0;
  for (let at = start; at < text.length; at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const codePoint = codePointAt(text, at, page);
    if (codePoint < 0) {
      if (strays === "fail") return undefined;
      continue;
    }
    fixed += text.slice(copied, at) + String.fromCodePoint(codePoint);
    at += codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    copied = at + 1;
  }
  return fixed + text.slice(copied);
}

/** The code point that the bytes of one sequence spell, or -1. It may be half of an emoji, as Java and MySQL write it. */
export function codePointOf([lead, ...trails]: number[]): number {
  const length = sequenceLength(lead!);
  if (trails.length !== length - 1 || !trails.every(isTrail)) return -1;
  const codePoint = trails.reduce((sum, byte) => (sum << 6) | (byte & 0x3f), lead! & (0x7f >> length));
  return fitsLength(codePoint, length) ? codePoint : -1;
}
