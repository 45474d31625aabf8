import { costOf } from "../model/cost";

// These limits keep text that only happens to end in a lead byte, as "café" does, from passing for a cut sample.
/** The most that real text costs. Prose takes about 5 bits a byte. */
const MAX_BITS_PER_BYTE = 6.5;
/** So many valid multi-byte characters are no accident, whatever they cost. */
const PROVING_CHARACTERS = 256;
/** Fewer whole characters than this prove nothing in a CJK encoding, where most pairs of bytes are valid. */
const MIN_CJK_CHARACTERS = 3;
/** One whole character is enough in UTF-8, if the sample is this long. */
const MIN_UTF8_BYTES = 7;
/** Shorter input with a control character in it is likelier UTF-16 or binary. */
const SHORT_INPUT_BYTES = 256;

/** Whether `text`, read from `length` bytes, looks like something that a person wrote. */
export function makesSense(text: string, length: number): boolean {
  return costOf(text.replaceAll("\ufffd", "")) <= length * MAX_BITS_PER_BYTE;
}

/**
 * Whether bytes that end mid-character are a sample in `encoding`, and not something else that ends in a lead byte.
 * `text` is what the encoding makes of `length` of them.
 */
export function isCutSample(bytes: Uint8Array, text: string, length: number, encoding: string): boolean {
  const whole = text.replace(/[\0-\x7f\uff61-\uff9f\ufffd]/g, "").length;
  if (whole >= PROVING_CHARACTERS) return true;
  if (bytes.length < SHORT_INPUT_BYTES && bytes.some(isControl)) return false;
  const isEnough = encoding === "utf-8" ? whole >= 1 && length >= MIN_UTF8_BYTES : whole >= MIN_CJK_CHARACTERS;
  return isEnough && makesSense(text, length);
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x20);
}
