// What is known apart from the non-ASCII words: the ASCII around them, the caller's locale and a declared charset.
import { declaredEncoding } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { costsOf } from "../model/cost";
import { supersets } from "../model/encodings";
import { CJK, LATIN } from "../model/kinds";
import { languages } from "../model/languages";
import { asciiWords } from "./words";

/** The most that ASCII words count against a language, so that English headings do not hide a Russian table. */
const MAX_CONTEXT_BITS = 7;
/** Counts against each language but the caller's, so that a Czech user's "č" is not read as "è". */
const OTHER_LOCALE_BITS = 12;
/** Counts against other alphabets if no two non-ASCII bytes touch, so that a lone "×" is not read as a Russian word. */
const NO_WHOLE_WORD_BITS = 8;
/** Counts for the encoding that the document names. A declaration can be stale, so clear text overrules it. */
const DECLARED_BITS = 16;
/** Added for each non-ASCII byte, so that a long text in a language that has no model does not outweigh it. */
const DECLARED_BITS_PER_BYTE = 1;

/** What is known of the language before any encoding is tried: a cost for each of `languages`, in bits. */
export function languageHints(bytes: Uint8Array, words: Uint8Array, expected?: readonly string[]): number[] {
  const costs = costsOf(asciiWords(bytes));
  const least = Math.min(...costs);
  const hasWholeWord = words.some((byte, i) => byte >= 0x80 && words[i - 1]! >= 0x80);
  return languages.map(({ tag, script }, i) => {
    const bits = Math.min(costs[i]! - least, MAX_CONTEXT_BITS);
    if (expected?.includes(tag)) return bits;
    const lacksWord = !hasWholeWord && script !== LATIN && script !== CJK;
    return bits + (expected ? OTHER_LOCALE_BITS : 0) + (lacksWord ? NO_WHOLE_WORD_BITS : 0);
  });
}

/** The encoding that an XML declaration or an HTML `meta` tag stands for, if the tag could be written in it. */
export function declaredIn(bytes: Uint8Array): string | undefined {
  const name = declaredEncoding(bytes);
  if (name === null || !encodingNamed(name).asciiCompatible) return undefined;
  // Authors who write iso-8859-1 or gbk mean the larger encoding, and browsers take them so.
  return supersets[name] ?? name;
}

/** How many bits its declaration takes off the cost of `words` in an encoding. */
export function declarationSavings(encoding: string, words: Uint8Array): number {
  // Tools write this one by default, so it gets no more trust for a long text.
  if (encoding === "windows-1252") return DECLARED_BITS;
  return DECLARED_BITS + DECLARED_BITS_PER_BYTE * words.filter((byte) => byte >= 0x80).length;
}
