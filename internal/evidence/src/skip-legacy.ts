import { sequenceLength } from "./sequences";

/**
 * The offset of the first sequence from `start` on that may be UTF-8 or CESU-8 and is not ASCII, or the length.
 * Lines before it need no judging.
 */
export function skipLegacy(bytes: Uint8Array, start: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let i = start + 1; i < bytes.length; i++) {
    // Such a sequence has a continuation byte, 10xxxxxx, and most alphabets have no letters there.
    for (const last = bytes.length - 5; i <= last; i += 4) {
      const four = view.getInt32(i, true);
      if (four & ~(four << 1) & 0x80808080) break;
    }
    if (bytes[i]! >= 0x80 && bytes[i]! < 0xc0 && (bytes[i - 1] === 0xed || sequenceLength(bytes, i - 1) > 1))
      return i - 1;
  }
  return bytes.length;
}
