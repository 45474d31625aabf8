// What the bytes of an input look like, before it is decoded.

import { isAscii, isUtf8 } from "node:buffer";
import { findJapaneseEscape, lengthOfWholeCharacters } from "@selvage/bytes";
import { encodingNamed } from "@selvage/encodings";
import { sniff } from "selvage";
import type { Source } from "./source";

/** With "escapes", ASCII has those of ISO-2022-JP. */
export type Form = "ascii" | "escapes" | "utf-8" | "other";

const TAB = 0x09;

/** Unless the chunks are all, they may end inside a character. */
export function formOf(chunks: Iterable<Uint8Array>, areAll: boolean): Form {
  let form: Form = "ascii";
  let unfinished = new Uint8Array(0);
  for (const chunk of chunks) {
    const bytes = unfinished.length > 0 ? Buffer.concat([unfinished, chunk]) : chunk;
    const end = lengthOfWholeCharacters(bytes);
    if (!isUtf8(bytes.subarray(0, end))) return "other";
    if (!isAscii(bytes)) form = "utf-8";
    else if (form === "ascii" && findJapaneseEscape(bytes, 0, end, true) < end) form = "escapes";
    unfinished = new Uint8Array(bytes.subarray(end));
  }
  return areAll && unfinished.length > 0 ? "other" : form;
}

/** The Unicode encoding that an input seems to be in, if that is not `from`. It is what a conversion leaves. */
export function likelyInstead(from: string, source: Source, head: Uint8Array): string | undefined {
  const { encoding: found, bomLength } = sniff(head, { onInvalid: "replace" });
  if (found === from || bomLength > 0) return undefined;
  if (encodingNamed(found).unitWidth > 1) return found;
  if (hasAsciiLayout(from)) return source.form === "utf-8" ? found : undefined;
  // Short text in UTF-16 may be missed by the sniffer and be valid UTF-8 too, but it then has low control bytes.
  const isUtf8 = head.length > 0 && source.form !== "other";
  return isUtf8 && !(isAscii(head) && head.some((byte) => byte < TAB)) ? found : undefined;
}

/** Whether spaces and line ends have the bytes that they have in ASCII. */
export function hasAsciiLayout(name: string): boolean {
  const { unitWidth, family } = encodingNamed(name);
  return unitWidth === 1 && family !== "ebcdic";
}
