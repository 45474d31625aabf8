// Places where bytes can be cut, whichever encoding they are in.

/** A longer line is taken in pieces, so that no more than so many bytes wait for the end of one. */
export const LONGEST_LINE = 8192;

export function isLineEnd(byte: number | undefined): boolean {
  return byte === 0x0a || byte === 0x0d;
}

/** Whether the byte ends a word. No encoding that extends ASCII has these inside a character. */
export function isWordEnd(byte: number): boolean {
  return byte < 0x30 || (byte > 0x39 && byte < 0x40);
}

/** Where the line that holds `offset` starts, or `floor` if that is later. */
export function startOfLine(bytes: Uint8Array, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && !isLineEnd(bytes[start - 1])) start--;
  return start;
}

/** Where the word that holds `offset` starts, or `floor` if that is later. */
export function startOfWord(bytes: Uint8Array, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && !isWordEnd(bytes[start - 1]!)) start--;
  return start;
}

/** The offset after the first line end from `start` on, or `limit` if that is earlier. */
export function endOfLine(bytes: Uint8Array, start: number, limit: number): number {
  for (let i = start; i < limit; i++) if (isLineEnd(bytes[i])) return i + 1;
  return limit;
}
