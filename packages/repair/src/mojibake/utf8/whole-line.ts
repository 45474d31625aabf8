/*! Includes parts of ftfy-js, Copyright 2023 Robyn Speer, under the Apache License 2.0. */
import { fix_encoding } from "ftfy-js";
import { costOf } from "../../model/cost";
import { undoUtf8 } from "./exact";
import { misreadPages } from "../misread-page";
import { isDrawing, looksOdd, mayHoldSequence } from "./clues";

/** The bits that a repair must gain for each character that it removes, since shorter text is cheaper anyway. */
const PER_CHARACTER = 2;
/** The bits that it must gain besides: where nothing looks odd, where it yields a rare letter, in a part of a line. */
const NOTHING_ODD = 12;
const RARITY = 8;
const PARTLY_SOUND = 4;
/** The bits that three words must gain to speak for their line. */
const PLAIN = 45;

/** The most bits a byte of UTF-8 that ordinary words take. */
const EVERYDAY = 6.25;

const NON_ASCII_WORD = /[A-Za-z]{0,12}[^\0-\x7f][^\0-@]*/g;

/** Sequences that, in a line that is UTF-8 read as windows-1252 from end to end, leave nothing to weigh. */
const TELLTALE =
  /[a-z][ÂÃ]|â€|Ã[\x80-\x9f“¡-¬¯-º¼-¿]|[ÎÏ][±-³µ-º¼-¿€]|(?:[ÎÏÐÑ×ØÙ][^\0-\x7f]){3}|(?:[à-í][^\0-\x7f]{2}){3}/;

/** Two letters together, not both ASCII. */
const ACCENTED_WORD = /\p{L}(?![A-Za-z])[\p{L}\p{M}]|(?![A-Za-z])\p{L}\p{L}/u;
/** What accidental sequences mostly spell: phonetic signs, archaic letters, Syriac and N'Ko. */
const RARE_LETTER = /[ĲĸĿŉſ-ƞƢ-ƮƱ-ȗȜ-˿Ͱ-΅Ϗ-ϿѠ-ҏ]|[\u0340-\u036f]|[\u0700-\u07ff]/;

/** ftfy takes quadratic time over a line with many faults. */
const FTFY_PIECE = /[\s\S]{1,1024}/g;

/** The bits by which `mended` is likelier than `text`, less what any repair has to gain. */
function gain(text: string, mended: string): number {
  const margin = PER_CHARACTER * (text.length - mended.length) + (RARE_LETTER.test(mended) ? RARITY : 0);
  return costOf(text) - costOf(mended) - margin;
}

/** Whether the first few words that changed settle it. This spares weighing the rest of a long line. */
function isPlainlyBetter(line: string, mended: string): boolean {
  if (line.length - mended.length < 3) return false;
  const opening = (text: string): string => text.match(NON_ASCII_WORD)?.slice(0, 3).join(" ") ?? "";
  return gain(opening(line), opening(mended)) > PLAIN && !RARE_LETTER.test(mended);
}

/** Undoes one layer of UTF-8 read in a single-byte page, where that befell the whole line and nothing was lost. */
export function mendWhole(line: string, doubt = 0): string | undefined {
  const start = line.search(/[^\0-\x7f]/);
  if (start < 0) return undefined;
  const readings = new Map<string, number>();
  for (const page of misreadPages()) {
    const mended = undoUtf8(line, start, page, "fail");
    if (mended === undefined || readings.has(mended)) continue;
    if (page.rarity === 0 && TELLTALE.test(line)) return mended;
    readings.set(mended, page.rarity);
  }
  if (readings.size === 0 || isDrawing(line)) return undefined;

  let best: string | undefined;
  let bestGain = doubt;
  for (const [mended, rarity] of readings) {
    if (readings.size === 1 && isPlainlyBetter(line, mended)) return mended;
    const bits = gain(line, mended) - rarity;
    if (bits > bestGain) [best, bestGain] = [mended, bits];
  }
  if (best === undefined) return undefined;
  return looksOdd(line) || (bestGain > doubt + NOTHING_ODD && isEveryday(best, line.length)) ? best : undefined;
}

/** With nothing odd to go by, a repair must yield words in everyday letters: "√π" is valid UTF-8 for "ù". */
function isEveryday(text: string, bytes: number): boolean {
  return ACCENTED_WORD.test(text) && !RARE_LETTER.test(text) && costOf(text) <= (bytes + 1) * EVERYDAY;
}

/** The same where only a part of the line was misread, or bytes were lost on the way. */
export function mendParts(line: string): string | undefined {
  if (!mayHoldSequence(line) || !looksOdd(line) || isDrawing(line)) return undefined;
  const mended = line.replace(FTFY_PIECE, (piece) => fix_encoding(piece));
  if (mended !== line && gain(line, mended) > 0) return mended.replace(/[^ ]+/g, mendLeftover);
  // In the DOS and Mac pages, ftfy mends only whole lines.
  if (!/[├┬┼╨╤√][^\0-\x7f─]|[ÔΓ]Ç|‚Ä/.test(line)) return undefined;
  return line.replace(/[^ \t,;]+/g, (word) => mendWhole(word, PARTLY_SOUND) ?? word);
}

/** ftfy passes over the milder sequences even in a line that it has found garbled. */
function mendLeftover(word: string): string {
  const mended = undoUtf8(word, 0, misreadPages()[0]!, "keep");
  return mended !== word && gain(word, mended) > PARTLY_SOUND ? mended : word;
}
