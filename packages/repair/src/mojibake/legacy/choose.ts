import { decode } from "@selvage/encoding";
import { costOf } from "../../model/cost";
import { priorsOf } from "../../model/pages";
import { asWindows1252 } from "../controls";
import { isDrawing, isFormula, isFramed } from "../look-alikes";
import { bytesOf, hasEveryCharacter, type MisreadPage, misreadPage } from "../misread-page";
import { isUtf8InCapitals, isUtf8InSmallLetters } from "../utf8/clues";
import { isConvincingLatin, isLatin } from "./latin";
import { type Misreading, misreadings, NEVER_CHOSEN } from "./misreadings";
import { isOrdinary } from "./ordinary";
import { isConvincingScript, isCrowded, isSure, keepLatinWords, leavesRoom } from "./other-scripts";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** Readings that come this near to the best one on the sample are compared on the whole line. */
const SHORTLIST_BITS = 10;
/** What the best reading must gain over the next, so that one wrong text is not swapped for another. */
const OVER_RUNNER_UP_BITS = 3;
/** A sample that costs no more than this is good text in some language, and no other reading is tried. */
const MAX_CORRECT_BITS_PER_CHARACTER = 3.7;
/** How much of a line every reading is tried on, in characters. */
const SAMPLE_LENGTH = 48;

/** Whether only the accented letters of a line are wrong, or whole words in another script. */
type Script = "latin" | "other";

/** One explanation of a line: it is in `encoding`, and was shown in `page`. */
export interface Explanation {
  page: MisreadPage;
  encoding: string;
  script: Script;
  rarity: number;
}

/** A text as an explanation reads it, and its cost in bits. */
interface Reading extends Explanation {
  text: string;
  cost: number;
}

/** Finds the legacy encoding that a line is really in, if it was read in another and the evidence is strong. */
export function explainLegacy(line: string): Explanation | undefined {
  const fits = ({ shownAs }: Misreading): boolean => hasEveryCharacter(misreadPage(shownAs), line);
  if (isOrdinary(line) || !misreadings.some(fits)) return undefined;

  const sample = sampleOf(line);
  const costAsItIs = costOf(asWindows1252(sample));
  if (costAsItIs <= sample.length * MAX_CORRECT_BITS_PER_CHARACTER) return undefined;
  const [mayBeLatin, mayBeOtherScript] = [isLatin(line), isCrowded(line) && leavesRoom(sample, costAsItIs)];
  if (!mayBeLatin && !mayBeOtherScript) return undefined;
  if (isDrawing(line) || isFramed(line) || isFormula(line)) return undefined;
  if (isUtf8InSmallLetters(line) || isUtf8InCapitals(line)) return undefined;

  const readings = readSample(sample, misreadings.filter(fits), mayBeLatin, mayBeOtherScript).sort(byCost);
  if (readings.length === 0 || readings[0]!.cost >= costAsItIs) return undefined;

  const shortlist = readings.filter(({ cost }) => cost <= readings[0]!.cost + SHORTLIST_BITS);
  const best = clearBest(line, shortlist);
  const fixed = best && reread(line, best);
  if (best === undefined || fixed === undefined || NEVER_CHOSEN.includes(best.encoding)) return undefined;
  const isConvincing =
    best.script === "latin"
      ? isConvincingLatin(asWindows1252(line), fixed, costOf(fixed, priorsOf(best.encoding)) + best.rarity)
      : isConvincingScript(asWindows1252(sample), best.text, best.cost);
  return isConvincing ? best : undefined;
}

/** The line as an explanation reads it, or undefined if it has a character or a byte that does not fit. */
export function reread(line: string, { page, encoding, script }: Explanation): string | undefined {
  if (!hasEveryCharacter(page, line)) return undefined;
  // Behind a space, the first bytes cannot pass for a BOM.
  const text = decode(bytesOf(` ${line}`, page), { encoding, onInvalid: "replace" }).slice(1);
  if (/[\x80-\x9f\ufffd]/.test(text)) return undefined;
  return script === "latin" || text.length !== line.length ? text : keepLatinWords(line, text);
}

function byCost(a: Reading, b: Reading): number {
  return a.cost - b.cost;
}

/** The first few distinct words that are not ASCII. */
function sampleOf(line: string): string {
  let sample = "";
  for (const [word] of line.matchAll(/[^\0-/:-?]+/g)) {
    if (/[^\0-\x7f]/.test(word) && !sample.includes(word)) sample += ` ${word}`;
    if (sample.length > SAMPLE_LENGTH) break;
  }
  return sample.slice(0, SAMPLE_LENGTH + 1);
}

function readSample(sample: string, possible: Misreading[], mayBeLatin: boolean, mayBeOtherScript: boolean): Reading[] {
  const readings: Reading[] = [];
  for (const { shownAs, rarity, latin, scripts } of possible) {
    const page = misreadPage(shownAs);
    const bytes = bytesOf(sample, page);
    const read = (encodings: string[], script: Script): Reading[] =>
      encodings.flatMap((encoding) => {
        const text = decode(bytes, { encoding, onInvalid: "replace" });
        if (text === sample || !isReadable(text)) return [];
        return { page, encoding, script, rarity, text, cost: costOf(text, priorsOf(encoding)) + rarity };
      });
    if (mayBeLatin) readings.push(...read(latin, "latin"));
    for (const encodings of mayBeOtherScript ? scripts : []) {
      const group = read(encodings, "other");
      if (group.some(({ text, cost }) => isSure(sample, text, cost))) return group;
      readings.push(...group);
    }
  }
  return readings;
}

function isReadable(sample: string): boolean {
  // Only the last character, which the sample may have cut, is allowed to be broken.
  if (/[\x80-\x9f]|\ufffd./.test(sample)) return false;
  // Any capitals and signs at all are half-width kana in Shift_JIS.
  return !/^[\0-\x7f\uff61-\uff9f]*\ufffd?$/.test(sample);
}

function clearBest(line: string, shortlist: Reading[]): Reading | undefined {
  if (shortlist.length === 1) return shortlist[0];
  const byText = new Map<string, { reading: Reading; cost: number }>();
  for (const reading of shortlist) {
    const text = reread(line, reading);
    if (text === undefined) continue;
    const cost = costOf(text, priorsOf(reading.encoding)) + reading.rarity;
    if (cost < (byText.get(text)?.cost ?? Number.POSITIVE_INFINITY)) byText.set(text, { reading, cost });
  }
  const [best, next] = [...byText.values()].sort((a, b) => a.cost - b.cost);
  return best && (!next || best.cost + OVER_RUNNER_UP_BITS <= next.cost) ? best.reading : undefined;
}
