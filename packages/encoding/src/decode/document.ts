import { wrongType } from "@selvage/arguments";
import { lengthOfWholeCharacters, skipAscii, skipValid, toBytes } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Bytes } from "../base/bytes";
import { DecodeError, UnknownEncodingError } from "../base/errors";
import { checkObject, type DecodeOptions, type SniffOptions } from "../base/options";
import { findBom } from "../codecs/bom";
import { type Readers, readAll } from "../codecs/codec";
import { claimsAbout } from "../detect/markup/claims";
import { isMostlyUtf8, VALID_PER_BAD } from "../detect/narrow";
import { textCost } from "../detect/utf8/word-cost";
import { Decoding } from "./decoding";

/**
 * How to read a document that comes with someone else's label.
 *
 * @example
 * ```js
 * decodeDocument(Uint8Array.of(0xe9), { contentType: "text/plain", fallback: 1252 }).source; // => "fallback"
 * ```
 */
export interface DocumentOptions extends Pick<SniffOptions, "fallback" | "onInvalid"> {
  /** The Content-Type header, as `response.headers.get` gives it. A malformed one counts as none. */
  contentType?: string | null | undefined;
}

/**
 * The text of a document, its encoding, and what named that.
 *
 * @example
 * ```js
 * decodeDocument(encode("é", "utf-8")); // => { text: "é", encoding: "utf-8", source: "content" }
 * ```
 */
export interface DecodedDocument {
  /** Without the byte order mark. */
  text: string;
  /** The name, as `encodingName` spells it. */
  encoding: string;
  /** A byte order mark, the Content-Type, what the document declares, the bytes themselves, or `fallback`. */
  source: "bom" | "header" | "declaration" | "content" | "fallback";
}

/** A legacy encoding reads most bytes of any other, so a few bad ones are fewer than one in so many characters. */
const LEGACY_VALID_PER_BAD = 8;
/** In bits for each byte beyond ASCII: by how much a label with bad bytes must read better than an encoding with none. */
const LEAD = 0.75;

export function decodeDocumentWith(all: Readers, bytes: Bytes, options: DocumentOptions = {}): DecodedDocument {
  const input = toBytes(bytes, "bytes");
  checkObject(options, 'an object such as { contentType: "text/html" }');
  const { contentType, fallback, onInvalid } = options;
  if (typeof (contentType ?? "") !== "string") throw wrongType("contentType", contentType, "a string or null");
  const readers: Readers = { ...all, open: (name, settings) => all.open(name, { ...settings, allowsJoins: true }) };
  // A wrong option is refused even when a label makes it needless.
  const decoding = new Decoding(readers, { fallback, onInvalid });
  const { whole, damaged } = findBom(input, true) ? {} : readByLabels(readers, input, contentType ?? "", onInvalid);
  if (damaged === undefined) return whole ?? readUnlabelled(decoding, input);
  if (onInvalid === "replace") return damaged;
  if (onInvalid === "fallback" && damaged.encoding === "utf-8") return readUnlabelled(decoding, input);

  // A false label can have few bad bytes too: of Russian in windows-1251, only "Т" and "я" are bad in windows-1253.
  try {
    const other = whole ?? readUnlabelled(decoding, input);
    const lead = LEAD * input.reduce((count, byte) => count + (byte >> 7), 0);
    if (textCost(other.text) <= textCost(damaged.text) + lead) return other;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  // The label is true. Reading in it reports the damage, unless that is UTF-8 and may be read in parts.
  const named = onInvalid === "fallback" ? { fallback: damaged.encoding } : { encoding: damaged.encoding };
  return { ...damaged, text: new Decoding(readers, { ...named, onInvalid }).take(input, "end") };
}

function readUnlabelled(decoding: Decoding, input: Uint8Array): DecodedDocument {
  const text = decoding.take(input, "end");
  const { encoding, source } = decoding.sniffed!;
  return { text, encoding, source: source as DecodedDocument["source"] };
}

/** `whole` is by the first label in which no byte is bad, and `damaged` by an earlier one in which a few are. */
function readByLabels(
  readers: Readers,
  input: Uint8Array,
  contentType: string,
  onInvalid: DecodeOptions["onInvalid"],
): { whole?: DecodedDocument; damaged?: DecodedDocument | undefined } {
  const first = skipAscii(input, 0);
  const valid = skipValid(input, first);
  const isUtf8 = first < valid && valid === input.length;
  // A download can stop inside a character.
  const isCutUtf8 =
    !isUtf8 && first < valid && valid === lengthOfWholeCharacters(input) && isMostlyUtf8(input, VALID_PER_BAD);
  let damaged: DecodedDocument | undefined;

  for (const claim of claimsAbout(input, contentType)) {
    const { encoding } = claim;
    const { codec, asciiCompatible } = encodingNamed(encoding);
    // A single-byte page reads nearly any bytes, so its label is the weakest.
    const isWeak = codec === "single-byte";
    if (isWeak && (isUtf8 || isCutUtf8 || damaged?.encoding === "utf-8")) continue;
    if (!hasEncoding(readers, encoding, asciiCompatible && (isUtf8 || first === input.length))) continue;
    const { text, used } = readers.open(encoding)(input, true, true);
    if (used === input.length) return { whole: { text, ...claim }, damaged: isWeak ? damaged : undefined };
    if (damaged || isUtf8) continue;
    const replaced = readAll(encoding, readers.open(encoding), input, 0);
    if (hasFewBadBytes(input, replaced, encoding, onInvalid)) damaged = { text: replaced, ...claim };
  }
  return { damaged };
}

/** The lite entry point lacks some encodings. That is an error, unless the bytes can be read without the label. */
function hasEncoding(readers: Readers, name: string, isNeedless: boolean): boolean {
  try {
    readers.nameOf(name, "label");
    return true;
  } catch (error) {
    if (isNeedless && error instanceof UnknownEncodingError) return false;
    throw error;
  }
}

function hasFewBadBytes(input: Uint8Array, text: string, name: string, onInvalid?: string): boolean {
  if (name === "utf-8") return isMostlyUtf8(input, onInvalid === "replace" ? 1 : VALID_PER_BAD);
  const isWide = encodingNamed(name).unitWidth > 1;
  // Nearly any bytes fit UTF-16, and `decode` knows the real thing by itself.
  if (isWide && onInvalid !== "replace") return false;
  // Damaged UTF-8 is not damaged legacy text.
  if (!isWide && skipAscii(input, 0) < input.length && isMostlyUtf8(input, VALID_PER_BAD)) return false;
  const bad = text.split("\ufffd").length - 1;
  const valid = (isWide ? text : text.replace(/[\0-\x7f]+/g, "")).length - bad;
  return valid >= bad * LEGACY_VALID_PER_BAD;
}
