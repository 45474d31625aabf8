// What other people say about a document's encoding, and what they mean by it.

import { type Encoding, encodingNamed, findEncoding } from "@selvage/encodings";
import { detectHead } from "../head";
import { isPlainlyNarrow } from "../wide/wide";
import { findDeclared } from "./declaration";

export interface Claim {
  encoding: string;
  source: "header" | "declaration";
}

/** On the web, these labels name a larger encoding. */
const ON_THE_WEB: Readonly<Record<string, string>> = { "iso-8859-1": "windows-1252", ascii: "windows-1252" };

const NO_TYPE = "*/*";
/** Such as text/xml, image/svg+xml, application/xml-dtd and text/xsl. */
const XML_TYPE = /[/+]xml(?:-|$)|\/xsl$/;
const LONGEST_RULE = 128;

/** The header's claim and then the document's, without those that the form of the bytes rules out. */
export function* claimsAbout(bytes: Uint8Array, contentType: string): Generator<Claim> {
  const { essence = NO_TYPE, charset } = parseMediaType(contentType) ?? {};
  const isHtml = essence === "text/html";
  const isXml = XML_TYPE.test(essence);
  const head = detectHead(bytes, "end", undefined)!;
  const wide = head === "narrow" ? undefined : head.encoding;

  const header = charset === undefined ? undefined : findEncoding(charset.replace(/^'(.*)'$/, "$1"));
  // Browsers dropped UTF-7, since it can hide tags from a filter. Mail still has it.
  if (header && !(header.codec === "utf-7" && (isHtml || isXml))) {
    if (fitsForm(header, bytes, wide)) yield { encoding: ON_THE_WEB[header.name] ?? header.name, source: "header" };
  }

  // In UTF-16 or UTF-32, a declaration can be read only by one who knows the encoding already.
  if (wide) return;
  let declared = isHtml ? findDeclared(bytes, "meta")?.name : undefined;
  if (isHtml || isXml) declared ??= findDeclared(bytes, "xml")?.name;
  if (essence === "text/css" || essence === NO_TYPE) declared = charsetRule(bytes);
  if (essence === NO_TYPE) declared ??= findDeclared(bytes)?.name;
  const encoding = declared && meaningOf(declared);
  if (encoding) yield { encoding, source: "declaration" };
}

/** The encoding that a style sheet names: https://www.w3.org/TR/css-syntax-3/#determine-the-fallback-encoding */
function charsetRule(bytes: Uint8Array): string | undefined {
  const label = /^@charset "([^"]*)";/.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_RULE)))?.[1];
  return label && findEncoding(label)?.name;
}

/** What a declaration means that was read as ASCII, unless it cannot be true. */
function meaningOf(name: string): string | undefined {
  const { codec, asciiCompatible, unitWidth } = encodingNamed(name);
  if (unitWidth > 1) return "utf-8";
  if (name === "x-user-defined") return "windows-1252";
  return asciiCompatible || codec === "cjk" ? (ON_THE_WEB[name] ?? name) : undefined;
}

/** Nearly any bytes are valid in UTF-16 and in EBCDIC, and UTF-16 is valid in most others. So there the form decides. */
function fitsForm({ name, unitWidth, family }: Encoding, bytes: Uint8Array, wide: string | undefined): boolean {
  if (unitWidth > 1) return wide === undefined ? !isPlainlyNarrow(bytes) : wide === name;
  if (family === "ebcdic") return !isPlainlyNarrow(bytes);
  return wide === undefined || !bytes.includes(0);
}

export interface MediaType {
  /** The type and subtype in lower case, such as "text/html". */
  essence: string;
  charset: string | undefined;
}

const ESSENCE = /^([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?=;|$)/;
/** A name, and a value that is in quotes or is bare. What follows a closing quote does not count. */
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.)*\\?)[^;]*|([^;]*)))?/gs;
const VALUE = /^[\t -~\x80-\xff]*$/;

/**
 * Parses a Content-Type, or gives undefined if it is malformed: https://mimesniff.spec.whatwg.org/#parsing-a-mime-type
 * A test holds it equal to `whatwg-mimetype`, which is CommonJS: inlined, it would stay in every user's bundle.
 */
export function parseMediaType(header: string): MediaType | undefined {
  const text = withoutEndSpace(header).replace(/^[\t\n\r ]+/, "");
  const essence = ESSENCE.exec(text)?.[1]?.toLowerCase();
  if (essence === undefined) return undefined;
  for (const [, name, quoted, bare = ""] of text.matchAll(PARAMETER)) {
    const value = quoted?.replace(/\\(.)/gs, "$1") ?? (withoutEndSpace(bare) || undefined);
    if (/^charset$/i.test(name!) && value !== undefined && VALUE.test(value)) return { essence, charset: value };
  }
  return { essence, charset: undefined };
}

function withoutEndSpace(text: string): string {
  let end = text.length;
  while (end > 0 && "\t\n\r ".includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}
