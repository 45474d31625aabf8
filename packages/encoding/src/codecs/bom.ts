import { toBytes, viewOf } from "@selvage/bytes";
import { boms, encodingNamed } from "@selvage/encodings";
import type { Bytes, NewBytes } from "../base/bytes";
import { encodingName, type Label } from "../base/labels";
import { isScalar } from "./surrogates";

/**
 * A byte order mark: the encoding that it announces, and its length in bytes.
 *
 * @example
 * ```js
 * detectBom(Uint8Array.of(0xfe, 0xff)); // => { encoding: "utf-16be", length: 2 }
 * ```
 */
export interface Bom {
  /** The name of the encoding. */
  encoding: string;
  /** In bytes. */
  length: number;
}

/** The UTF-8 mark as windows-1252 reads it. */
const GARBLED_MARK = "ï»¿";

/**
 * The mark at the start of `bytes`: null for none, and undefined when more bytes must come to tell.
 * It never needs more than 8.
 */
export function findBom(bytes: Uint8Array, final: boolean, given?: string): Bom | null | undefined {
  // Most text starts with a byte that no mark starts with.
  if (bytes[0]! > 0 && bytes[0]! < 0xef) return null;
  for (const [encoding, mark] of Object.entries(boms)) {
    if (mark.some((byte, i) => i < bytes.length && bytes[i] !== byte)) continue;
    const ambiguous = encoding === "utf-32le" && given !== encoding;
    if (ambiguous && given === "utf-16le") continue;
    if (!final && bytes.length < (ambiguous ? 8 : mark.length)) return undefined;
    if (bytes.length >= mark.length && (!ambiguous || goesOnAsUtf32(bytes))) return { encoding, length: mark.length };
  }
  return null;
}

/** FF FE 00 00 is also the UTF-16LE mark and a NUL. The next four bytes tell which. */
function goesOnAsUtf32(bytes: Uint8Array): boolean {
  // Exactly two more bytes are a whole unit of UTF-16, but only half a unit of UTF-32.
  if (bytes.length < 8) return bytes.length !== 6;
  return isScalar(viewOf(bytes).getUint32(4, true));
}

/** Whether more text could still turn `text` into a mark. */
export function mayBecomeMark(text: string): boolean {
  return text.length < GARBLED_MARK.length && GARBLED_MARK.startsWith(text);
}

/**
 * The UTF-8, UTF-16 or UTF-32 byte order mark at the start of `bytes`, or `null` if there is none.
 *
 * @throws {TypeError} If `bytes` is not a buffer or a view of one.
 * @example
 * ```js
 * detectBom(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)); // => { encoding: "utf-8", length: 3 }
 * detectBom(Uint8Array.of(0x61)); // => null
 * ```
 */
export function detectBom(bytes: Bytes): Bom | null {
  return findBom(toBytes(bytes, "bytes"), true) ?? null;
}

/**
 * Removes one byte order mark from the start. In a string, the mark is U+FEFF, or the "ï»¿" that a wrong decoding
 * leaves. Input that has no mark comes back unchanged.
 *
 * Bytes come back as a view of the same memory, still in their encoding: `decode` reads them and drops the mark too.
 *
 * @throws {TypeError} If `input` is not a string, a buffer or a view of one.
 * @example
 * ```js
 * stripBom("\ufeff<a/>"); // => "<a/>"
 * stripBom("ï»¿<a/>"); // => "<a/>"
 * stripBom(Uint8Array.of(0xff, 0xfe, 0x61, 0)); // => Uint8Array.of(0x61, 0)
 * ```
 */
export function stripBom(input: string): string;
export function stripBom<T extends Uint8Array>(input: T): T;
export function stripBom(input: Bytes): Uint8Array;
export function stripBom(input: string | Bytes): string | Uint8Array;
export function stripBom(input: string | Bytes): string | Uint8Array {
  if (typeof input === "string") {
    if (input.charCodeAt(0) === 0xfeff) return input.slice(1);
    return input.startsWith(GARBLED_MARK) ? input.slice(GARBLED_MARK.length) : input;
  }
  const bytes = toBytes(input, "input", "a string or a Uint8Array");
  const bom = findBom(bytes, true);
  return bom ? bytes.subarray(bom.length) : bytes;
}

/**
 * The byte order mark of an encoding, in a new array: empty for an encoding that has none.
 *
 * @throws {UnknownEncodingError} If no encoding has that label.
 * @example
 * ```js
 * preamble("utf-16le"); // => Uint8Array.of(0xff, 0xfe)
 * preamble(1252); // => new Uint8Array(0)
 * ```
 */
export function preamble(encoding: Label): NewBytes {
  return new Uint8Array(encodingNamed(encodingName(encoding)).bom);
}
