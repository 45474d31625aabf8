import { costOf } from "../model/cost";

/** The most bits a byte that real text takes. Prose takes about 5. */
const SENSE = 6.5;
/** So many valid multi-byte characters are no accident. */
const PROOF = 256;

/** Whether `text`, read from `length` bytes, looks like something that a person wrote. */
export function makesSense(text: string, length: number): boolean {
  return costOf(text.replaceAll("\ufffd", "")) <= length * SENSE;
}

/**
 * Whether bytes that end mid-character are a sample in `encoding`, and not something else that ends in a lead byte.
 * `text` is what the encoding makes of `length` of them.
 */
export function isCutSample(bytes: Uint8Array, text: string, length: number, encoding: string): boolean {
  const whole = text.replace(/[\0-\x7f\uff61-\uff9f\ufffd]/g, "").length;
  if (whole >= PROOF) return true;
  if (bytes.length < PROOF && bytes.some(isControl)) return false;
  const isEnough = encoding === "utf-8" ? whole >= 1 && length >= 7 : whole >= 3;
  return isEnough && makesSense(text, length);
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x20);
}
