import { quoted } from "../literal";
import { Refusal } from "./refusal";

/** What stands between bytes in code, hex dumps and URLs. */
const SEPARATORS = /[\s,;:[\]{}()"'-]+|(?=0x|\\x|%)/i;
const PREFIX = /^(0x|\\x|%)/i;

/** Reads `FF FE`, `fffe`, `0xFF, 0xFE`, `\xff\xfe`, `%FF%FE`, Node's `<Buffer ff fe>` and the like. */
export function parseHex(text: string): Uint8Array {
  return Uint8Array.from(
    text
      .replace(/<Buffer([^>]*)>/g, "$1 ")
      .split(SEPARATORS)
      .flatMap(bytesIn),
  );
}

/** Whether `text` is likely to be meant as bytes. One short word, such as "cafe" or "2026", is not. */
export function looksLikeHex(text: string): boolean {
  try {
    return parseHex(text).length > 1 && !/^\s*\w{0,6}\s*$/.test(text);
  } catch {
    return false;
  }
}

function bytesIn(word: string): number[] {
  const digits = word.replace(PREFIX, "");
  const [wrong] = digits.match(/[^0-9a-fA-F]/u) ?? [];
  if (wrong) throw new Refusal(`${quoted(wrong)} is not a hex digit. Write bytes as FF FE, or as 0xFF, 0xFE.`);
  if (digits !== word && digits.length === 1) return [Number.parseInt(digits, 16)];
  if (digits.length % 2 === 1 || (word && !digits)) {
    throw new Refusal(`${quoted(word)} is missing a hex digit. Each byte needs two.`);
  }
  return (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
}
