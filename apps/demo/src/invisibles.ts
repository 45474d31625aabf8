import { findInvisibles } from "selvage/invisibles";
import { hex } from "./wording";

export interface Labels {
  /** "U+00A0" */
  code: string;
  /** "NO-BREAK SPACE" */
  name: string;
  /** "NBSP", or the hex digits for a character with no well-known short name. */
  label: string;
}

/** `findInvisibles` passes over these, since they are normal in text. The page draws them too. */
const ORDINARY: Record<string, string> = { " ": "SPACE", "\t": "TAB", "\n": "LINE FEED", "\r": "CARRIAGE RETURN" };

const SHORT_NAMES: Record<string, string> = {
  "\0": "NUL",
  "\t": "TAB",
  "\n": "LF",
  "\v": "VT",
  "\f": "FF",
  "\r": "CR",
  "\u001b": "ESC",
  "\u007f": "DEL",
  "\u0085": "NEL",
  "\u00a0": "NBSP",
  "\u00ad": "SHY",
  "\u200b": "ZWSP",
  "\u200c": "ZWNJ",
  "\u200d": "ZWJ",
  "\u200e": "LRM",
  "\u200f": "RLM",
  "\u202c": "PDF",
  "\u202d": "LRO",
  "\u202e": "RLO",
  "\u202f": "NNBSP",
  "\ufeff": "BOM",
  "\ufffd": "\ufffd",
};

/** How to show a code point that has no shape of its own, or undefined if it has one. */
export function invisible(char: string): Labels | undefined {
  if (char > " " && char <= "~") return undefined;
  const name: string | undefined = ORDINARY[char] ?? findInvisibles(char).next().value?.name;
  if (name === undefined) return undefined;
  const digits = hex(char.codePointAt(0)!, 4);
  return { code: `U+${digits}`, name, label: SHORT_NAMES[char] ?? digits };
}
