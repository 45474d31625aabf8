import { CESU_PAIR_LENGTH, isCesuPair, isContinuation } from "./sequences";

/** A longer line is judged in pieces, so that no more than so many bytes wait for the end of one. */
export const LONGEST_LINE = 8192;

export function isLineEnd(byte: number | undefined): boolean {
  return byte === 0x0a || byte === 0x0d;
}

/** Whether the byte ends a word. No legacy encoding has these inside a character, so a cut at one is safe. */
export function isWordEnd(byte: number): boolean {
  return byte < 0x30 || (byte > 0x39 && byte < 0x40);
}

/** The offset after the line, or piece of a long line, that begins at `start`. Undefined if more bytes must come. */
export function lineEnd(bytes: Uint8Array, start: number, final: boolean): number | undefined {
  const limit = Math.min(bytes.length, start + LONGEST_LINE);
  for (let i = start; i < limit; i++) if (isLineEnd(bytes[i])) return i + 1;
  if (limit - start < LONGEST_LINE) return final ? limit : undefined;
  for (let i = limit - 1; i >= start; i--) if (isWordEnd(bytes[i]!)) return i + 1;

  // One long word is cut in the middle, so that the rest is too long to be UTF-8 by chance.
  let end = start + LONGEST_LINE / 2;
  for (let steps = 0; steps < 3 && isContinuation(bytes[end]); steps++) end--;
  const half = CESU_PAIR_LENGTH / 2;
  return isCesuPair(bytes, end - half) ? end - half : end;
}

/** Where the line that holds `offset` starts, or `floor` if that is later. */
export function startOfLine(bytes: Uint8Array, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && !isLineEnd(bytes[start - 1])) start--;
  return start;
}
