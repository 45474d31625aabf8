import { fixControls } from "./controls";
import { type Explanation, explainLegacy, reread } from "./legacy/choose";
import { misreadPages } from "./misread-page";
import { readInParts } from "./utf8/in-parts";
import { fixReadAsCjk } from "./utf8/read-as-cjk";
import { rivalOf } from "./utf8/rival";
import { hasLostCapitals } from "./utf8/small-letters";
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
  if (hasLostCapitals(text)) return { text };
  const whole = fixWhole(text);
  const reading = whole ? rivalOf(text, whole.text, whole.legacy !== undefined) : readInParts(text);
  if (reading === undefined) return whole ?? { text: fixControls(text) ?? text };
  return { text: reading.isSure ? reading.text : text };
}

/** Undoes one misreading of the whole line. */
function fixWhole(text: string): Repair | undefined {
  const fromUtf8 = fixWholeLine(text) ?? fixReadAsCjk(text);
  if (fromUtf8 !== undefined) return { text: fromUtf8 };
  const legacy = explainLegacy(text);
  const fromLegacy = legacy && reread(text, legacy);
  return fromLegacy ? { text: fromLegacy, legacy } : undefined;
}

/** What follows a garbled BOM may be correct or beyond repair, so the BOM is not left to the other repairs. */
function dropGarbledBom(text: string): string {
  if (text.charCodeAt(0) < 0x80) return text;
  return misreadPages().some(({ bom }) => text.startsWith(bom)) ? text.slice(3) : text;
}
