import { checkString } from "@selvage/arguments";
import { looksLegacy, mendLegacy } from "./mojibake/legacy/choose";
import { misreadPages } from "./mojibake/misread-page";
import { mendParts, mendWhole } from "./mojibake/utf8/whole-line";

const NON_ASCII = /[^\0-\x7f]/;
const BOM = "\ufeff";

/** Each misreading at least doubles the non-ASCII part, so real text never has this many. */
const MAX_LAYERS = 8;

/** A long line is judged in pieces of about this length, so that one odd spot does not decide for the rest. */
const PIECE = 400;

/**
 * Mends text that was decoded in the wrong encoding, and leaves sound text exactly as it is.
 *
 * It undoes UTF-8 read in a single-byte page, also twice over, and drops a garbled BOM. Where the evidence is strong
 * it also undoes Cyrillic, Greek, Chinese, Japanese or Korean read as Latin. Each line is judged on its own. If you
 * know both encodings, `reinterpret` needs no evidence.
 *
 * @example
 * ```js
 * fixMojibake("ï»¿RenÃ©e doesnâ€™t"); // => "Renée doesn’t"
 * fixMojibake("Çàðåãèñòðèðîâàííîå èìÿ"); // => "Зарегистрированное имя"
 * fixMojibake("Þórður á Ísafirði"); // => "Þórður á Ísafirði"
 * ```
 */
export function fixMojibake(text: string): string {
  checkString(text, "text");
  if (!NON_ASCII.test(text)) return text;
  return text.replace(/[^\r\n]+/g, (line) => (NON_ASCII.test(line) ? mendLine(line) : line));
}

function mendLine(line: string): string {
  // A real BOM is sound text, and is no part of what was misread after it.
  let start = line.startsWith(BOM) ? 1 : 0;
  let mended = line.slice(0, start);
  while (start < line.length) {
    const end = pieceEnd(line, start);
    mended += mendPiece(line.slice(start, end));
    start = end;
  }
  return mended;
}

/** After a space or a sign that is never part of a multi-byte character, and not so late as to leave a stub. */
function pieceEnd(line: string, start: number): number {
  for (let at = start + PIECE; at < line.length - PIECE; at++) {
    if (line.charCodeAt(at) < 0x30) return at + 1;
  }
  return line.length;
}

function mendPiece(piece: string): string {
  let text = piece;
  for (let layer = 0; layer < MAX_LAYERS && NON_ASCII.test(text); layer++) {
    const bare = dropGarbledBom(text);
    // Legacy bytes hold chance UTF-8 sequences, and to mend those would put the line beyond `reinterpret`.
    const mended = mendWhole(bare) ?? (looksLegacy(bare) ? mendLegacy(bare) : mendParts(bare)) ?? bare;
    if (mended === text) break;
    text = bare.includes(BOM) ? mended : mended.replaceAll(BOM, "");
  }
  return text;
}

/** What follows a garbled BOM may be sound or beyond repair, so the BOM is not left to the other repairs. */
function dropGarbledBom(text: string): string {
  if (text.charCodeAt(0) < 0x80) return text;
  return misreadPages().some(({ bom }) => text.startsWith(bom)) ? text.slice(3) : text;
}
