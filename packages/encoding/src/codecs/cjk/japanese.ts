import { type AddCode, badCode, type Charset, isBetween, listTable, UNFINISHED } from "./charset";
import { layouts } from "./layouts";
import { jis0208, jis0212 } from "./tables.generated";

/** Half-width katakana are the bytes from 0xA1 to 0xDF, after `lead` if it is not 0. */
function listKatakana(lead: number, add: AddCode): void {
  for (let byte = 0xa1; byte <= 0xdf; byte++) add((lead << 8) | byte, 0xff61 + byte - 0xa1);
}

export const shiftJis: Charset = {
  listCodes(add) {
    add(0x80, 0x80);
    listKatakana(0, add);
    listTable(jis0208, layouts.shiftJis, add);
  },
  isLead: (byte) => isBetween(byte, 0x81, 0x9f) || isBetween(byte, 0xe0, 0xfc),
  // NEC's copies of IBM's characters, and then the user-defined area.
  isReadOnly: (code) => isBetween(code >> 8, 0xed, 0xf9),
};

const KATAKANA_LEAD = 0x8e;
/** This byte and two more are a character of JIS X 0212. */
const SUPPLEMENT_LEAD = 0x8f;

let supplement: Map<number, string> | undefined;

function supplementCharacter(code: number): string | undefined {
  if (supplement === undefined) {
    const characters = new Map<number, string>();
    listTable(jis0212, layouts.eucJp, (each, codePoint) => characters.set(each, String.fromCharCode(codePoint)));
    supplement = characters;
  }
  return supplement.get(code);
}

export const eucJp: Charset = {
  listCodes(add) {
    listKatakana(KATAKANA_LEAD, add);
    listTable(jis0208, layouts.eucJp, add);
  },
  isLead: (byte) => byte === KATAKANA_LEAD || byte === SUPPLEMENT_LEAD || isBetween(byte, 0xa1, 0xfe),
  readUnlisted(bytes, at) {
    if (bytes[at] !== SUPPLEMENT_LEAD || !isBetween(bytes[at + 1]!, 0xa1, 0xfe)) return undefined;
    const last = bytes[at + 2];
    if (last === undefined) return UNFINISHED;
    const text = supplementCharacter((bytes[at + 1]! << 8) | last);
    return text === undefined ? badCode(3, last) : { length: 3, text };
  },
};
