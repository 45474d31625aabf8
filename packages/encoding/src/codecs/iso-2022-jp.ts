// ISO-2022-JP is the one encoding with modes: an escape sequence says how to read the bytes after it.
import { concat, part } from "../bytes";
import type { Write } from "./codec";

const ESC = 0x1b;
const ESCAPE_LENGTH = 3;

/** Whether an escape sequence ends at `end` of well-formed bytes. It is whole, though it yields no text. */
export function endsEscape(name: string, bytes: Uint8Array, end: number): boolean {
  return name === "iso-2022-jp" && bytes[end - ESCAPE_LENGTH] === ESC;
}

/** A few bytes that put a new decoder in the state that `primer` and then the well-formed `bytes` would. */
export function primerAfter(name: string, primer: Uint8Array, bytes: Uint8Array): Uint8Array {
  if (name !== "iso-2022-jp" || bytes.length === 0) return primer;
  const start = bytes.lastIndexOf(ESC);
  const sequence = start < 0 ? primer.subarray(0, ESCAPE_LENGTH) : part(bytes, start, start + ESCAPE_LENGTH);
  // Two escapes in a row are a fault, so it matters whether text came after. "!!" is text in every mode.
  return concat(sequence, endsEscape(name, bytes, bytes.length) ? [] : [0x21, 0x21]);
}

/** For each mode, a character that needs it, and the bytes that this takes with its escape sequence. */
const ASCII = { character: "", length: 0 };
const ROMAN = { character: "¥", length: 4 };
const KANJI = { character: "亜", length: 5 };

/** Makes `write`, which starts and ends each call in ASCII mode, carry its mode from one call to the next. */
export function continuedWriter(write: Write): Write {
  let mode = ASCII;
  return (text, final) => {
    const bytes = write(mode.character + text, true);
    if (bytes === undefined) return undefined;
    const start = mode.length;
    let end = bytes.length;
    if (!final && bytes[end - ESCAPE_LENGTH] === ESC) {
      end -= ESCAPE_LENGTH;
      mode = bytes[bytes.lastIndexOf(ESC, end - 1) + 1] === 0x24 ? KANJI : ROMAN;
    } else {
      mode = ASCII;
    }
    return bytes.slice(start, end);
  };
}
