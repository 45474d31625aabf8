import { between, toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import { readUtf8 } from "../codecs/utf8";
import { headUnits } from "./head";
import { findUtf16Text } from "./wide/utf16-tail";

/** How many bytes are judged. */
const PROBE = 8192;

// Each share is of the characters judged. "Odd" controls are those that logs and DOS files do not have.
/** More odd controls than this are never text. It leaves room for a table whose fields are separated by one. */
const DENSE_SHARE = 1 / 3;
/** More NULs than this are more than the padding of fields. */
const NUL_SHARE = 0.85;
/** With NULs or bytes that are not UTF-8, so many odd controls of several kinds are data. Random bytes have 9 %. */
const SPARSE_SHARE = 0.02;
/** How many kinds of odd control that takes, beside NULs and without them. Separators come in four kinds. */
const KINDS_WITH_NULS = 2;
const KINDS_WITHOUT_NULS = 5;

/** So many bytes at the start are searched for a header. */
const HEADER = 64;
const FIRST_SEPARATOR = 0x1c;

/** Formats whose files can be too short to judge, or start with much text. */
const SIGNATURES: readonly (readonly [offset: number, signature: string])[] = [
  [0, "%PDF-1."],
  [0, "%PDF-2."],
  [0, "\x89PNG\r\n"],
  [0, "\xff\xd8\xff\xe0"], // JPEG
  [0, "\xff\xd8\xff\xe1"],
  [0, "II*\0"], // TIFF
  [0, "MM\0*"],
  [0, "8BPS\0"], // Photoshop
  [0, "ID3\x03\0"], // MP3
  [0, "ID3\x04\0"],
  [0, "GIF87a"],
  [0, "GIF89a"],
  [0, "PK\x03\x04"], // zip
  [0, "\x1f\x8b\x08"], // gzip
  [4, "1AY&SY"], // bzip2
  [0, "\xfd7zXZ\0"],
  [0, "7z\xbc\xaf\x27\x1c"],
  [0, "\x28\xb5\x2f\xfd"], // Zstandard
  [0, "Rar!\x1a\x07"],
  [0, "!<arch>\n"],
  [257, "ustar\0"], // tar
  [257, "ustar  \0"],
  [0, "\x7fELF"],
  [0, "MZ\x90\0"], // Windows programs
  [0, "\0asm"],
  [0, "SQLite format 3\0"],
];
/** PGM and PPM images have a header in ASCII, such as "P6\n32 32\n255\n", and then a byte for each sample. */
const PIXEL_MAP = /^P[56]\s(?:#.*\n)*\d+\s\d+\s255\s/;

/**
 * Whether the bytes are data, such as an image, an archive, a PDF or a program, and not text in any encoding. It judges
 * the first 8 KiB. UTF-16 and UTF-32 are text, and so is text with a stray NUL, NUL padding or terminal colours.
 *
 * @returns `false` for text, and for no bytes at all.
 * @throws {TypeError} If `bytes` is not a buffer or a view of one.
 * @example
 * ```js
 * isBinary(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a)); // => true
 * isBinary(encode("plain text", "utf-16le")); // => false
 * isBinary(encode("café\0 au lait", 1252)); // => false
 * ```
 */
export function isBinary(bytes: Bytes): boolean {
  const input = toBytes(bytes, "bytes");
  const head = between(input, 0, Math.min(input.length, PROBE));
  if (SIGNATURES.some(([offset, signature]) => hasAt(head, offset, signature))) return true;
  if (hasAt(head, 0, "P") && PIXEL_MAP.test(String.fromCharCode(...head.subarray(0, 2 * HEADER)))) return true;
  if (!hasOddByte(head) || !looksLikeData(head)) return false;
  // UTF-16 that was appended to other text is full of controls when it is read as bytes.
  const tail = findUtf16Text(head, 0)?.start ?? 0;
  return tail === 0 || looksLikeData(between(head, 0, tail)) || looksLikeData(between(head, tail));
}

function hasAt(bytes: Uint8Array, offset: number, signature: string): boolean {
  for (let i = 0; i < signature.length; i++) if (bytes[offset + i] !== signature.charCodeAt(i)) return false;
  return true;
}

/** The usual answer comes from here, without the cost of making a string. */
function hasOddByte(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) if (bytes[i]! < 0x20 && isOddControl(bytes[i]!)) return true;
  return false;
}

/** NUL and the other C0 controls, but for BEL to CR, SUB and ESC. */
function isOddControl(unit: number): boolean {
  return unit < 0x07 || (unit > 0x0d && unit < 0x20 && unit !== 0x1a && unit !== 0x1b);
}

function looksLikeData(bytes: Uint8Array): boolean {
  const { text, width, hasBom } = headUnits(bytes, PROBE);
  // NULs at the end are padding.
  let length = text.length;
  while (length > 0 && text[length - 1] === "\0") length--;
  if (length === 0) return text.length > 0;

  if (!hasBom && hasHeader(bytes, text, width)) return true;

  const controls: number[] = [];
  for (let i = 0; i < length; i++) if (isOddControl(text.charCodeAt(i))) controls.push(text.charCodeAt(i));
  const others = controls.filter((unit) => unit !== 0);
  const [odd, nuls, kinds] = [controls.length, controls.length - others.length, new Set(others).size];
  if (odd <= 1 && odd < length) return false;
  if (kinds === 0) return nuls > length * NUL_SHARE;
  if (odd > length * DENSE_SHARE) return true;
  // An array of small numbers is valid UTF-16 or UTF-32.
  if (width > 1 && !hasBom && kinds >= KINDS_WITHOUT_NULS) return true;
  if (odd < length * SPARSE_SHARE) return false;
  if (nuls > 1) return kinds >= KINDS_WITH_NULS;
  return kinds >= KINDS_WITHOUT_NULS && readUtf8(bytes, true).invalid === true;
}

/**
 * Whether the bytes open with binary numbers, as an image or a sound does whose samples could all be letters. Padded
 * text has zeros (00 00) too, but no small number (01 00 or 00 01) that is not a separator.
 */
function hasHeader(bytes: Uint8Array, text: string, width: number): boolean {
  let hasZero = false;
  let hasSmall = false;
  for (let i = 0; i + 1 < Math.min(bytes.length, HEADER); i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] !== 0) continue;
    // In wide text the byte order is known: 00 01 is "Ā" in UTF-16LE.
    const number = width > 1 ? text.charCodeAt(i / width) : bytes[i]! + bytes[i + 1]!;
    hasZero ||= number === 0;
    hasSmall ||= number > 0 && number < FIRST_SEPARATOR && isOddControl(number);
  }
  return hasZero && hasSmall;
}
