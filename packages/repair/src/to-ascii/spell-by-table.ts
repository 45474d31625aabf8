import { BACKSPACE } from "./scripts/kana";
import { type Spelling, spellAt, spellingOf, wouldJoinNumber } from "./spelling";
import { needsStep } from "./steps";

// Spellings are copied as bytes, eight at a time. On a line of Russian, that takes about 12 ns a letter, and adding up
// strings takes 31 ns.

/** By UTF-16 unit, filled as units are met. */
const spellings: (Spelling | undefined)[] = new Array(0x10000);
/** The spellings that are short and need no context, in eight bytes for each unit: the letters, and last their count. */
const packed = new DataView(new ArrayBuffer(0x10000 * 8));

const PIECE = 4096;
/** A piece of the result, with room for the longest spelling after it. */
const bytes = new Uint8Array(PIECE + 256);
const output = new DataView(bytes.buffer);
/** The start of `bytes`, by length. Making such a view takes as long as decoding a line. */
const views: (Uint8Array | undefined)[] = new Array(bytes.length);
const decoder = typeof TextDecoder === "function" ? new TextDecoder("utf-8", { ignoreBOM: true }) : undefined;

/** Spells each character that is not ASCII. Unless the text is prepared, it gives up at one that needs a step. */
export function spellByTable(text: string, isPrepared = true): string | undefined {
  const { length } = text;
  let ascii = "";
  let written = 0;
  let previous = 0;
  for (let at = 0; at < length; at++) {
    // Called directly, the method stays fast when a program has strings in many of the engine's forms.
    const unit = String.prototype.charCodeAt.call(text, at);
    if (unit < 0x80) {
      if (previous >= 0x80 && isDigit(unit) && mayEndInNumber(written) && wouldJoinNumber(text, at, "0")) {
        bytes[written++] = 0x20;
      }
      bytes[written++] = unit;
    } else {
      if (!isPrepared && needsStep(unit)) return undefined;
      const count = packed.getUint8(unit * 8 + 7);
      output.setFloat64(written, packed.getFloat64(unit * 8, true), true);
      written = count > 0 ? written + count : write(spellAt(text, at, spellings[unit] ?? learn(unit)), written);
    }
    previous = unit;
    if (written >= PIECE) {
      // The last byte stays, for the next character to look at or to take back.
      ascii += read(written - 1);
      bytes[0] = bytes[written - 1]!;
      written = 1;
    }
  }
  return ascii + read(written);
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

function mayEndInNumber(written: number): boolean {
  return written > 0 && (isDigit(bytes[written - 1]!) || bytes[written - 1] === 0x2e);
}

function write(spelling: string, written: number): number {
  for (let i = 0; i < spelling.length; i++) {
    if (spelling[i] === BACKSPACE) written--;
    else bytes[written++] = spelling.charCodeAt(i);
  }
  return written;
}

function read(count: number): string {
  views[count] ??= bytes.subarray(0, count);
  const piece = views[count];
  return decoder ? decoder.decode(piece) : String.fromCharCode(...piece);
}

function learn(unit: number): Spelling {
  const isLeadSurrogate = unit >= 0xd800 && unit < 0xdc00;
  const spelling = isLeadSurrogate ? spellPair : spellingOf(String.fromCharCode(unit));
  spellings[unit] = spelling;
  if (typeof spelling === "string" && spelling.length < 8) {
    for (let i = 0; i < spelling.length; i++) packed.setUint8(unit * 8 + i, spelling.charCodeAt(i));
    packed.setUint8(unit * 8 + 7, spelling.length);
  }
  return spelling;
}

/** Spells a whole surrogate pair at its first half. The second half has no spelling. */
function spellPair(text: string, at: number): string {
  const [char] = text.slice(at, at + 2);
  return spellAt(text, at, spellingOf(char!));
}
