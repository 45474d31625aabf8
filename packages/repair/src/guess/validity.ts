// What the form of the bytes shows, before any language is weighed.
import { findJapaneseEscape } from "@selvage/bytes";
import { createDecoder, DecodeError, decode, sniff } from "@selvage/encoding";
import { costOf } from "../model/cost";

const BLOCK_BYTES = 0x10000;
/** How much of UTF-16 or UTF-32 is read to judge it. They cannot be cut into words byte by byte. */
export const WIDE_BYTES = 512;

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

/** Why `encoding` cannot read `bytes`, if it cannot. The text is never held whole. */
export function faultIn(bytes: Uint8Array, encoding: string): DecodeError | undefined {
  const decoder = createDecoder({ encoding });
  try {
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES) decoder.write(bytes.subarray(at, at + BLOCK_BYTES));
    decoder.end();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

/** The encodings that the bytes prove, best first: Unicode, as `decode` would tell it, and ISO-2022-JP. */
export function provenEncodings(bytes: Uint8Array): string[] {
  const { encoding } = sniff(bytes, { onInvalid: "replace" });
  const fault = faultIn(bytes, encoding);
  if (!fault) return encoding === "utf-8" && isIso2022(bytes) ? ["iso-2022-jp", encoding] : [encoding];
  // UTF-16 may be cut short. Cut UTF-8 proves nothing: "café" in windows-1252 ends in the lead byte E9 too.
  if (fault.reason !== "truncated" || encoding === "utf-8") return [];
  const start = bytes.subarray(0, WIDE_BYTES);
  return makesSense(decode(start, { encoding, onInvalid: "replace" }), start.length) ? [encoding] : [];
}

function isIso2022(bytes: Uint8Array): boolean {
  const hasEscape = findJapaneseEscape(bytes, 0, bytes.length, false) < bytes.length;
  return hasEscape && faultIn(bytes, "iso-2022-jp")?.reason !== "invalid";
}

/** Whether `decode` would find parts in UTF-8 among bytes that are otherwise in `encoding`. */
export function isMixed(bytes: Uint8Array, encoding: string): boolean {
  try {
    return sniff(bytes, { fallback: encoding }).encoding === "utf-8";
  } catch (error) {
    if (error instanceof DecodeError) return true;
    throw error;
  }
}

/**
 * Whether bytes that end mid-character are a sample in `encoding`, and not something else that ends in a lead byte.
 * `text` is what the encoding makes of `length` of them.
 */
export function isCutSample(bytes: Uint8Array, text: string, length: number, encoding: string): boolean {
  const whole = text.replace(/[\0-\x7f\uff61-\uff9f\ufffd]/g, "").length;
  if (whole >= PROVING_CHARACTERS) return true;
  if (bytes.length < SHORT_INPUT_BYTES && bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20)))
    return false;
  const isEnough = encoding === "utf-8" ? whole >= 1 && length >= MIN_UTF8_BYTES : whole >= MIN_CJK_CHARACTERS;
  return isEnough && makesSense(text, length);
}

/** Whether `text`, read from `length` bytes, looks like something that a person wrote. */
function makesSense(text: string, length: number): boolean {
  return costOf(text.replaceAll("\ufffd", "")) <= length * MAX_BITS_PER_BYTE;
}
