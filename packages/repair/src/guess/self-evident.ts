import { DecodeError, decode, sniff } from "@selvage/encoding";
import { makesSense } from "./cut-short";
import { faultIn } from "./validity";

/** How much of cut UTF-16 or UTF-32 is read to see whether it is text. */
const WIDE_OPENING_BYTES = 512;

/**
 * The encodings that the bytes prove by their form, best first: Unicode, as `decode` would tell it, and ISO-2022-JP.
 * No statistics can outweigh these.
 */
export function selfEvident(bytes: Uint8Array): string[] {
  const unicode = sniff(bytes, { onInvalid: "replace" }).encoding;
  const fault = faultIn(bytes, unicode);
  if (fault) return fault.reason === "truncated" && isWideSample(bytes, unicode) ? [unicode] : [];
  return unicode === "utf-8" && isIso2022(bytes) ? ["iso-2022-jp", unicode] : [unicode];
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

/** UTF-16 or UTF-32 that is cut short. Cut UTF-8 proves nothing: "café" in windows-1252 looks the same. */
function isWideSample(bytes: Uint8Array, encoding: string): boolean {
  if (encoding === "utf-8") return false;
  const opening = bytes.subarray(0, WIDE_OPENING_BYTES);
  return makesSense(decode(opening, { encoding, onInvalid: "replace" }), opening.length);
}

/** Terminals write ESC [ for colours and ESC ( B to reset, so only a switch to a Japanese set counts. */
function isIso2022(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0x1b); at >= 0; at = bytes.indexOf(0x1b, at + 1)) {
    // A sample may end after the "$".
    if (["$@", "$B", "(I", "(J", "$"].includes(String.fromCharCode(...bytes.subarray(at + 1, at + 3)))) {
      return (faultIn(bytes, "iso-2022-jp")?.reason ?? "truncated") === "truncated";
    }
  }
  return false;
}
