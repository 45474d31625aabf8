// Finds the encoding that a document names for itself: https://www.w3.org/TR/xml/#charencoding and
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
import { HEAD_SIZE } from "@selvage/evidence";
import { type Bytes, toBytes } from "./bytes";
import { UnknownEncodingError } from "./errors";
import { encodingName } from "./labels";
import { headUnits } from "./sniffing/head-units";

/** How many characters are searched in any input. The HTML standard asks for so many, and browsers go further. */
const NEAR = 1024;

const XML_DECLARATION = /^\s*<\?xml\s[^<>]*>/i;
/** A comment, an element whose content is not markup, or a tag. Each may be cut off by the end of the text. */
const MARKUP =
  /<!--.*?(?:-->|$)|<(script|style|title|textarea)\b.*?(?:<\/\1|$)|<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gis;
const ATTRIBUTE = /([^\s"'/=<>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const CHARSET_PARAMETER = /charset\s*=\s*["']?([^\s"';]+)/i;

/**
 * The encoding that an XML declaration or an HTML `meta` tag names, as `encodingName` spells it. The document may be
 * wrong about itself, so `decode` does not obey it. A `meta` tag counts in the first 1,024 characters, or in the first
 * 16 KiB of a document that starts with a tag, but not inside a comment or a script.
 *
 * @returns `null` if there is no declaration, or if it names no known encoding.
 * @throws {TypeError} If `bytes` is not a buffer or a view of one.
 * @example
 * ```js
 * declaredEncoding(encode('<?xml version="1.0" encoding="ISO-8859-15"?>', "ascii")); // => "iso-8859-15"
 * declaredEncoding(encode("<html><meta charset=sjis>", "ascii")); // => "shift_jis"
 * declaredEncoding(encode("<html>", "ascii")); // => null
 * ```
 */
export function declaredEncoding(bytes: Bytes): string | null {
  const head = headUnits(toBytes(bytes, "bytes"), HEAD_SIZE).text;
  const xml = XML_DECLARATION.exec(head)?.[0];
  const declared = xml && knownName(attributesOf(xml).get("encoding"));
  if (declared) return declared;

  for (const [tag] of (/^\s*</.test(head) ? head : head.slice(0, NEAR)).matchAll(MARKUP)) {
    const found = /^<meta[\s/].*>$/is.test(tag) && knownName(metaLabel(attributesOf(tag)));
    if (found) return found;
  }
  return null;
}

function attributesOf(tag: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name, doubleQuoted, singleQuoted, bare] of tag.matchAll(ATTRIBUTE)) {
    const key = name!.toLowerCase();
    if (!attributes.has(key)) attributes.set(key, doubleQuoted ?? singleQuoted ?? bare ?? "");
  }
  return attributes;
}

function metaLabel(attributes: Map<string, string>): string | undefined {
  if (attributes.has("charset")) return attributes.get("charset");
  if (attributes.get("http-equiv")?.toLowerCase() !== "content-type") return undefined;
  return CHARSET_PARAMETER.exec(attributes.get("content") ?? "")?.[1];
}

function knownName(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    // A value without quotes runs on to the end of the tag, as in <meta charset=utf-8/>.
    return encodingName(label.replace(/["'/?]{1,2}$/, ""));
  } catch (error) {
    if (error instanceof UnknownEncodingError) return undefined;
    throw error;
  }
}
