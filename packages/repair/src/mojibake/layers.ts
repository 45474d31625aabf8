import { costOf } from "../model/cost";
import { fixControls } from "./controls";
import { type Explanation, explainLegacy, reread } from "./legacy/choose";
import { misreadPages } from "./misread-page";
import { isMostlyUtf8 } from "./utf8/clues";
import { fixChangedCase, fixDamagedLine } from "./utf8/damaged-line";
import { fixReadAsCjk } from "./utf8/read-as-cjk";
import { fixWholeLine } from "./utf8/whole-line";

/** Each misreading of UTF-8 at least doubles the non-ASCII part, so real text never has this many. */
const MAX_LAYERS = 8;

const NON_ASCII = /[^\0-\x7f]/;
const BOM = "\ufeff";

export interface Repair {
  text: string;
  /** The legacy encoding that the text turned out to be in, if that was the outermost fault. */
  legacy?: Explanation;
}

/** Undoes one misreading after another, until none is left. */
export function fixLayers(piece: string): Repair {
  let text = piece;
  let legacy: Explanation | undefined;
  for (let layer = 0; layer < MAX_LAYERS && NON_ASCII.test(text); layer++) {
    const bare = dropGarbledBom(text);
    const repair = NON_ASCII.test(bare) ? fixLayer(bare) : { text: bare };
    if (repair.text === text) break;
    if (layer === 0) legacy = repair.legacy;
    text = bare.includes(BOM) ? repair.text : repair.text.replaceAll(BOM, "");
  }
  return { text, legacy };
}

function fixLayer(text: string): Repair {
  const exact = fixWholeLine(text) ?? fixReadAsCjk(text);
  if (exact !== undefined) return { text: fixChangedCase(text, exact) ?? exact };

  const legacy = explainLegacy(text);
  const fromLegacy = legacy && reread(text, legacy);
  if (fromLegacy && !isMostlyUtf8(text)) return { text: fromLegacy, legacy };
  // Legacy bytes hold UTF-8 sequences by chance, so both may have an answer.
  const fromUtf8 = fixDamagedLine(text);
  if (fromLegacy && (!fromUtf8 || costOf(fromLegacy) < costOf(fromUtf8))) return { text: fromLegacy, legacy };
  return { text: fromUtf8 ?? fixControls(text) ?? text };
}

/** What follows a garbled BOM may be correct or beyond repair, so the BOM is not left to the other repairs. */
function dropGarbledBom(text: string): string {
  if (text.charCodeAt(0) < 0x80) return text;
  return misreadPages().some(({ bom }) => text.startsWith(bom)) ? text.slice(3) : text;
}
