import { between, toBytes } from "@selvage/bytes";
import { findEncoding } from "@selvage/encodings";
import type { Bytes } from "../../base/bytes";
import { headUnits } from "../head";
import { type Declaration, declarationsIn } from "./prescan";

/** How many characters are searched in any input. The HTML standard asks for so many, and browsers go further. */
const NEAR = 1024;
/** How many bytes of markup are searched: first a few, which nearly always have the answer, and then the most. */
const REACHES = [4096, 1 << 20];

/**
 * The encoding that an XML declaration or an HTML `meta` tag names, as `encodingName` spells it. The document may be
 * wrong about itself, so `decode` does not obey it: `decodeDocument` weighs it. A `meta` tag counts in the first 1,024
 * characters, or in the first 1 MiB of a document that starts with a tag, but not inside a comment or a script.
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
  return findDeclared(toBytes(bytes, "bytes"))?.name ?? null;
}

/** The offset after the tag that `declaredEncoding` obeys in narrow text, or 0. */
export function declarationEnd(bytes: Uint8Array): number {
  return findDeclared(bytes)?.end ?? 0;
}

/** The first declaration that names a known encoding. If `kind` is given, the bytes are known to be such markup. */
export function findDeclared(bytes: Uint8Array, kind?: Declaration["kind"]): { name: string; end: number } | undefined {
  // Markup has "<" early on, in UTF-16 too. Most text does not, and need not be read.
  if (kind === undefined && !between(bytes, 0, Math.min(bytes.length, REACHES[0]!)).includes(0x3c)) return undefined;
  for (const reach of REACHES) {
    const { text } = headUnits(bytes, reach);
    const goesFar = kind === "meta" || /^\s*</.test(text);
    for (const found of declarationsIn(goesFar ? text : text.slice(0, NEAR))) {
      const name = (kind ?? found.kind) === found.kind && findEncoding(text.slice(found.start, found.end))?.name;
      if (name) return { name, end: found.markupEnd };
    }
    if (!goesFar || kind === "xml" || bytes.length <= reach) break;
  }
  return undefined;
}
