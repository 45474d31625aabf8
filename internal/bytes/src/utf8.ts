// The byte sequences of UTF-8: https://www.unicode.org/versions/latest/core-spec/chapter-3/#G27506

/** A surrogate pair takes so many bytes in CESU-8, where each half is written as if it were a character. */
export const CESU_PAIR_LENGTH = 6;

export function isContinuation(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x80 && byte < 0xc0;
}

/** How many bytes the character that starts with `lead` has, or 0 if none beyond ASCII starts so. */
export function lengthByLead(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/**
 * The length of the character at `offset`: 0 when the bytes end inside it, and for a bad sequence the negated length
 * of what one U+FFFD would replace.
 */
export function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset]!;
  if (lead < 0x80) return 1;
  const length = lengthByLead(lead);
  if (length === 0) return -1;
  // The second byte's range rules out overlong forms, surrogates and whatever lies beyond U+10FFFF.
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++) {
    if (offset + i === bytes.length) return 0;
    const byte = bytes[offset + i]!;
    if (byte < least || byte > most) return -i;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

/** The offset of the first byte from `start` to `end` that is not part of a whole character, or `end`. */
export function skipUtf8(bytes: Uint8Array, start: number, end: number): number {
  let offset = start;
  while (offset < end) {
    const length = bytes[offset]! < 0x80 ? 1 : sequenceLength(bytes, offset);
    if (length <= 0 || offset + length > end) break;
    offset += length;
  }
  return offset;
}

/** The length without an unfinished character at the end. */
export function lengthOfWholeCharacters(bytes: Uint8Array): number {
  for (let i = Math.max(0, bytes.length - 3); i < bytes.length; i++) {
    if (sequenceLength(bytes, i) === 0) return i;
  }
  return bytes.length;
}

export function isCesuPair(bytes: Uint8Array, offset: number): boolean {
  return isSurrogate(bytes, offset, 0xa0) && isSurrogate(bytes, offset + 3, 0xb0);
}

/** `half` is the high four bits of the second byte: 0xA0 for a high surrogate and 0xB0 for a low one. */
function isSurrogate(bytes: Uint8Array, offset: number, half: number): boolean {
  return bytes[offset] === 0xed && (bytes[offset + 1]! & 0xf0) === half && isContinuation(bytes[offset + 2]);
}

/** The value of a sequence whose length is known. */
export function codePointAt(bytes: Uint8Array, offset: number, length: number): number {
  if (length === 1) return bytes[offset]!;
  let value = bytes[offset]! & (0x7f >> length);
  for (let i = 1; i < length; i++) value = (value << 6) | (bytes[offset + i]! & 0x3f);
  return value;
}
