import { findMisreading, type Misreading, reread } from "./legacy/choose";
import { hasUsualPairs } from "./legacy/usual-pairs";
import { asWindows1252, misreadPages, usualPage } from "./page";
import { looksOdd } from "./utf8/evidence";
import { betterInParts, fixInParts } from "./utf8/in-parts";
import { hasLostCapitals } from "./utf8/letter-case";
import { fixReadAsCjk, mayBeReadAsCjk } from "./utf8/read-as-cjk";
import { pagesStartingAt, pagesWithSequences, undoAll, undoSome } from "./utf8/undo";
import { fixWholeLine } from "./utf8/whole-line";

/** Each misreading of UTF-8 at least doubles the non-ASCII part, so real text never has this many. */
const MAX_LAYERS = 8;

const NON_ASCII = /[^\0-\x7f]/;
const C1_CONTROL = /[\x80-\x9f]/;
const BOM = "\ufeff";
/** Signs where no text has them, as in "ge”ffnet". The controls were then bytes of another encoding than windows-1252. */
const STILL_GARBLED = /\p{Ll}[€‚ƒ„†‡ˆ‰‹“”˜™›]\p{Ll}|[ƒˆ˜‰†‡][^\0-@]|[ÂÃ][–-™]|â€|[\xa1-\xff]{4}/u;

export interface Repair {
  text: string;
  /** Set if the outermost fault was one legacy encoding read as another. */
  misreading?: Misreading;
}

/** Undoes one misreading after another, until none is left: "ÃƒÂ©" becomes "Ã©", and then "é". */
export function fixLayers(piece: string): Repair {
  let text = piece;
  let misreading: Misreading | undefined;
  for (let layer = 0; layer < MAX_LAYERS && NON_ASCII.test(text); layer++) {
    // What follows "ï»¿" may be correct or beyond repair, so a garbled BOM is not left to the other repairs.
    const bare = misreadPages().some(({ bom }) => text.startsWith(bom)) ? text.slice(3) : text;
    const repair = NON_ASCII.test(bare) ? fixLayer(bare) : { text: bare };
    if (repair.text === text) break;
    if (layer === 0) misreading = repair.misreading;
    text = bare.includes(BOM) ? repair.text : repair.text.replaceAll(BOM, "");
  }
  return { text, misreading };
}

function fixLayer(text: string): Repair {
  if (hasLostCapitals(text)) return { text };
  const whole = fixWhole(text);
  const inParts = whole ? betterInParts(text, whole.text, whole.misreading !== undefined) : fixInParts(text);
  if (inParts) return { text: inParts.isSure ? inParts.text : text };
  return whole ?? { text: fixControls(text) };
}

/** Undoes one misreading of the whole line. */
function fixWhole(text: string): Repair | undefined {
  const fromUtf8 = fixWholeLine(text) ?? fixReadAsCjk(text);
  if (fromUtf8 !== undefined) return { text: fromUtf8 };
  const misreading = findMisreading(text);
  return misreading && { text: reread(text, misreading)!, misreading };
}

/** Undoes windows-1252 read as Latin-1, which shows the ’ of "it’s" as the control U+0092. */
function fixControls(text: string): string {
  const fixed = asWindows1252(text);
  return fixed === text || C1_CONTROL.test(fixed) || STILL_GARBLED.test(fixed) ? text : fixed;
}

/** Whether `fixLayers` could find nothing, as in nearly all correct lines. Asking first is 1.7 to 2.5 times as fast. */
export function isPlainlyCorrect(line: string): boolean {
  const start = line.search(NON_ASCII);
  if (start < 0) return true;
  for (const page of pagesStartingAt(line, start)) {
    if (line.startsWith(page.bom) || undoAll(line, page, start) !== undefined) return false;
  }
  for (const page of pagesWithSequences(line, start)) {
    if (page === usualPage() || (undoSome(line, page) !== line && looksOdd(line))) return false;
  }
  return hasUsualPairs(line, start) && !mayBeReadAsCjk(line, start) && !C1_CONTROL.test(line);
}
