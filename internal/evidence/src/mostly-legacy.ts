import { isWordEnd } from "./lines";
import { CESU_PAIR_LENGTH, isCesuPair, isContinuation, sequenceLength } from "./sequences";

/**
 * Whether a survey would surely count more legacy bytes than valid characters. This finds no runs and weighs none, so
 * it is much cheaper. It asks for twice as many, since two bytes of a cut character can look like legacy text here.
 */
export function isMostlyLegacy(bytes: Uint8Array): boolean {
  let valid = 0;
  let legacy = 0;
  for (let i = 0; i < bytes.length; ) {
    const byte = bytes[i]!;
    const length = byte < 0x80 ? 1 : sequenceLength(bytes, i);
    if (length === 0) break;
    if (length < 0 && isCesuPair(bytes, i)) {
      i += CESU_PAIR_LENGTH;
      continue;
    }
    if (length > 1) valid++;
    else if (length === -1 && (isContinuation(byte) || !isWordEnd(bytes[i + 1] ?? 0))) legacy++;
    i += Math.abs(length);
  }
  return legacy > 2 * valid;
}
