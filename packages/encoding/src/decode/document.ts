import { wrongType } from "@selvage/arguments";
import { lengthOfWholeCharacters, skipAscii, skipValid, toBytes } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import type { Bytes } from "../base/bytes";
import { UnknownEncodingError } from "../base/errors";
import { checkObject, type DecodeOptions, type SniffOptions } from "../base/options";
import { findBom } from "../codecs/bom";
import { type Readers, readAll } from "../codecs/codec";
import { type Claim, claimsAbout } from "../detect/markup/claims";
import { isMostlyUtf8, VALID_PER_BAD } from "../detect/narrow";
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
/** To refuse a page takes more, for each bad byte after the first: EUC-JP has only a few that are bad in Shift_JIS. */
const VALID_PER_BAD_TO_REFUSE = 100;

export function decodeDocumentWith(all: Readers, bytes: Bytes, options: DocumentOptions = {}): DecodedDocument {
  const input = toBytes(bytes, "bytes");
  checkObject(options, 'an object such as { contentType: "text/html" }');
  const { contentType, fallback, onInvalid } = options;
  if (typeof (contentType ?? "") !== "string") throw wrongType("contentType", contentType, "a string or null");
  const readers: Readers = { ...all, open: (name, settings) => all.open(name, { ...settings, allowsJoins: true }) };
  // A wrong option is refused even when a label makes it needless.
  const decoding = new Decoding(readers, { fallback, onInvalid });

  const labelled = findBom(input, true) ? undefined : readByLabel(readers, input, contentType ?? "", onInvalid);
  if (labelled) return labelled;
  const text = decoding.take(input, "end");
  const sniffed = decoding.sniffed!;
  return { text, encoding: sniffed.encoding, source: sniffed.source as DecodedDocument["source"] };
}

/** Reads the bytes by the first label that they bear out, if any does. */
function readByLabel(
  readers: Readers,
  input: Uint8Array,
  contentType: string,
  onInvalid: DecodeOptions["onInvalid"],
): DecodedDocument | undefined {
  const first = skipAscii(input, 0);
  const valid = skipValid(input, first);
  const isUtf8 = first < valid && valid === input.length;
  // A download can stop inside a character.
  const isCutUtf8 =
    !isUtf8 && first < valid && valid === lengthOfWholeCharacters(input) && isMostlyUtf8(input, VALID_PER_BAD);
  /** The first label in which only a few bytes are bad. */
  let damaged: Claim | undefined;

  for (const claim of claimsAbout(input, contentType)) {
    const { codec, asciiCompatible } = encodingNamed(claim.encoding);
    // A single-byte page reads nearly any bytes, so its label is the weakest.
    if (codec === "single-byte" && (isUtf8 || isCutUtf8 || damaged)) continue;
    if (!hasEncoding(readers, claim.encoding, asciiCompatible && (isUtf8 || first === input.length))) continue;
    const { text, used } = readers.open(claim.encoding)(input, true, true);
    if (used === input.length) return { text, ...claim };
    if (!damaged && !isUtf8 && hasFewBadBytes(readers, input, claim.encoding, onInvalid)) damaged = claim;
  }
  if (damaged === undefined) return undefined;

  // The label is true and the bytes are damaged, which is no reason to read them in another encoding.
  const { encoding } = damaged;
  if (onInvalid === "fallback" && encoding === "utf-8") return undefined;
  const named = onInvalid === "fallback" ? { fallback: encoding } : { encoding };
  return { text: new Decoding(readers, { ...named, onInvalid }).take(input, "end"), ...damaged };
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

function hasFewBadBytes(readers: Readers, input: Uint8Array, name: string, onInvalid?: string): boolean {
  if (name === "utf-8") return isMostlyUtf8(input, onInvalid === "replace" ? 1 : VALID_PER_BAD);
  const isWide = encodingNamed(name).unitWidth > 1;
  // Nearly any bytes fit UTF-16, and `decode` knows the real thing by itself.
  if (isWide && onInvalid !== "replace") return false;
  // Damaged UTF-8 is not damaged legacy text.
  if (!isWide && skipAscii(input, 0) < input.length && isMostlyUtf8(input, VALID_PER_BAD)) return false;
  const text = readAll(name, readers.open(name), input, 0);
  let valid = 0;
  let bad = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "\ufffd") bad++;
    else if (isWide || text[i]! > "\x7f") valid++;
  }
  const perBad = onInvalid === "replace" ? LEGACY_VALID_PER_BAD : VALID_PER_BAD_TO_REFUSE;
  return valid >= LEGACY_VALID_PER_BAD + (bad - 1) * perBad;
}
