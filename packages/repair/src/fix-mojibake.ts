import { checkString } from "@selvage/arguments";
import { costOf } from "./model/cost";
import { fixLayers, isPlainlyCorrect } from "./mojibake/layers";
import { reread } from "./mojibake/legacy/choose";

/** A long line is judged in pieces of about this many characters, so that one odd spot does not decide for the rest. */
const PIECE_LENGTH = 400;

const NON_ASCII = /[^\0-\x7f]/;
const BOM = "\ufeff";

/**
 * Fixes mojibake, which is text that was decoded in the wrong encoding. A line that is correct, or whose repair is in
 * doubt, is returned exactly as it is.
 *
 * It undoes UTF-8 read in a single-byte page, GBK or Shift_JIS, also several times over, and drops a garbled BOM. Where
 * the evidence is strong it also undoes one legacy encoding read as another. Each line is judged on its own. If you
 * know both encodings, `reinterpret` needs no evidence.
 *
 * @throws TypeError if `text` is not a string.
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
  return text.includes("\n") || text.includes("\r") ? text.replace(/[^\r\n]+/g, fixLine) : fixLine(text);
}

function fixLine(line: string): string {
  // A real BOM is correct text, and is no part of what was misread after it.
  const bom = line.startsWith(BOM) ? BOM : "";
  const pieces = piecesOf(line.slice(bom.length));
  if (pieces.every(isPlainlyCorrect)) return line;
  const repairs = pieces.map(fixLayers);
  const misreading = repairs.find((repair) => repair.misreading)?.misreading;
  const fixed = repairs.map(({ text }, i) => {
    if (misreading === undefined || text !== pieces[i]) return text;
    // A piece with too little evidence of its own follows the others, so that the line is not left half fixed.
    const followed = reread(text, misreading);
    return followed !== undefined && costOf(followed) < costOf(text) ? followed : text;
  });
  return bom + fixed.join("");
}

function piecesOf(line: string): string[] {
  if (line.length <= 2 * PIECE_LENGTH) return [line];
  const pieces: string[] = [];
  for (let start = 0; start < line.length; start += pieces.at(-1)!.length) {
    pieces.push(line.slice(start, pieceEnd(line, start)));
  }
  return pieces;
}

/** After a space or a sign that is never part of a multi-byte character, and not so late as to leave a stub. */
function pieceEnd(line: string, start: number): number {
  for (let at = start + PIECE_LENGTH; at < line.length - PIECE_LENGTH; at++) {
    if (line.charCodeAt(at) >= 0x30) continue;
    if (at > start + 2 * PIECE_LENGTH || !mayBeLostByte(line, at)) return at + 1;
  }
  return line.length;
}

/** The space in "Ã " may once have been a no-break space, which is the second byte of "à". */
function mayBeLostByte(line: string, at: number): boolean {
  return line[at] === " " && /[ÂÃÅÆÎÐ×Ù]$|[à-ð][^\0-\x7f]?$/.test(line.slice(at - 2, at));
}
