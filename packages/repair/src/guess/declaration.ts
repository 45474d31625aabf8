import { declaredEncoding } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { standIns } from "../model/pages";

// The package's CONTRIBUTING.md says how to measure a change to these weights.
/** Counts for the encoding that the document names. A declaration can be stale, so clear text overrules it. */
const DECLARED_BITS = 16;
/** Added for each non-ASCII byte, so that a long text in a language that has no model does not outweigh it. */
const DECLARED_BITS_PER_BYTE = 1;

/** Tools write this one by default, so it gets no more trust for a long text. */
const DEFAULT_DECLARATION = "windows-1252";

/** The encoding that an XML declaration or an HTML `meta` tag stands for, if the tag could be written in it. */
export function declaredIn(bytes: Uint8Array): string | undefined {
  const name = declaredEncoding(bytes);
  if (name === null || !encodingNamed(name).asciiCompatible) return undefined;
  // Authors who write iso-8859-1 or gbk mean the larger encoding, and browsers take them so.
  return standIns[name] ?? name;
}

/** How many bits its declaration takes off the cost of `words` in an encoding. */
export function declarationSavings(encoding: string, words: Uint8Array): number {
  if (encoding === DEFAULT_DECLARATION) return DECLARED_BITS;
  return DECLARED_BITS + DECLARED_BITS_PER_BYTE * words.filter((byte) => byte >= 0x80).length;
}
