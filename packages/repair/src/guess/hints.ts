import { encodingName, UnknownEncodingError } from "@selvage/encoding";
import { costsOf } from "../model/cost";
import { languages } from "../model/languages";

// docs/guessing.md says how to measure a change to these weights.
/** The most that ASCII words count against a language, so that English headings do not hide a Russian table. */
const MAX_CONTEXT_BITS = 7;
/** Counts against each language but the caller's, so that a Czech user's "č" is not read as "è". */
const OTHER_LOCALE_BITS = 12;

/** What is known of the language before any non-ASCII byte is read: a cost for each of `languages`, in bits. */
export function languageHints(context: string, expected: readonly string[] | undefined): number[] {
  const costs = costsOf(context);
  const least = Math.min(...costs);
  return languages.map(
    ({ tag }, i) =>
      Math.min(costs[i]! - least, MAX_CONTEXT_BITS) + (expected && !expected.includes(tag) ? OTHER_LOCALE_BITS : 0),
  );
}

/** The encoding that an XML declaration or an HTML `meta` element names, if `decode` has it. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const label = /<(?:\?xml|meta)\b[^<>]*?\b(?:encoding|charset)\s*=\s*["']?([\w.:-]+)/i.exec(head)?.[1];
  if (label === undefined) return undefined;
  try {
    const name = encodingName(label);
    // Authors who write these mean the larger encoding, and browsers take them so.
    return name === "iso-8859-1" ? "windows-1252" : name === "gbk" ? "gb18030" : name;
  } catch (error) {
    if (error instanceof UnknownEncodingError) return undefined;
    throw error;
  }
}
