// ISO-2022-JP has modes: an escape sequence says how to read the bytes after it.
// https://encoding.spec.whatwg.org/#iso-2022-jp
import { invalidAt, type Read, type Write } from "../codec";
import { bytesFor, unitsFor, unitsToString } from "../scratch";
import { isBetween } from "./charset";
import { eucJp } from "./japanese";
import { codePointsOf, writtenCodesOf } from "./multi-byte";

/** Roman is ASCII with ¥ and ‾ in place of the backslash and the tilde. */
type Mode = "ascii" | "roman" | "katakana" | "kanji";

const ESC = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;
const YEN = 0xa5;
const OVERLINE = 0x203e;
/** A code in kanji mode is that of EUC-JP without these bits. */
const EUC_BITS = 0x8080;
const BAD = -1;

/** The two bytes after ESC. */
const modeOfEscape: Readonly<Record<string, Mode>> = {
  "(B": "ascii",
  "(J": "roman",
  "(I": "katakana",
  $B: "kanji",
  "$@": "kanji",
};
const escapeOfMode = { ascii: "(B", roman: "(J", kanji: "$B" } as const;

export function iso2022JpReader(allowsJoins = false): Read {
  let mode: Mode = "ascii";
  /** On the web, two escape sequences in a row are an error, since they could hide something from a filter. */
  let followsEscape = false;

  return (bytes, strict, final) => {
    const before = { mode, followsEscape };
    const kanji = codePointsOf(eucJp).small;
    const end = bytes.length;
    const units = unitsFor(end);
    let length = 0;
    let i = 0;
    while (i < end) {
      const start = i;
      const byte = bytes[i]!;
      let unit = BAD;
      let nextMode: Mode | undefined;
      if (byte === ESC) {
        // At the end of the input, the standard replaces the ESC alone and reads what is left as text.
        if (endsInsideEscape(bytes, i) && (strict || !final)) break;
        nextMode = modeOfEscape[String.fromCharCode(bytes[i + 1] ?? 0, bytes[i + 2] ?? 0)];
        i += nextMode ? 3 : 1;
      } else if (mode === "kanji" && isGraphic(byte)) {
        if (i + 1 === end) break;
        const trail = bytes[i + 1]!;
        if (isGraphic(trail)) unit = kanji[(byte << 8) | trail | EUC_BITS] || BAD;
        i += trail === ESC ? 1 : 2;
      } else {
        unit = readOneByte(mode, byte);
        i++;
      }

      const isGoodEscape = nextMode !== undefined && (allowsJoins || !followsEscape);
      followsEscape = nextMode !== undefined;
      mode = nextMode ?? mode;
      if (isGoodEscape) continue;
      if (strict && unit === BAD) {
        ({ mode, followsEscape } = before);
        return invalidAt(start);
      }
      units[length++] = unit === BAD ? 0xfffd : unit;
    }
    return { text: unitsToString(units, length), used: i };
  };
}

function endsInsideEscape(bytes: Uint8Array, at: number): boolean {
  const left = bytes.length - at;
  return left === 1 || (left === 2 && "($".includes(String.fromCharCode(bytes[at + 1]!)));
}

function isGraphic(byte: number): boolean {
  return isBetween(byte, 0x21, 0x7e);
}

/** Whether it is ASCII, and not one of the control codes that ISO 2022 keeps for itself. */
function isPlainAscii(value: number): boolean {
  return value < 0x80 && value !== ESC && value !== SHIFT_OUT && value !== SHIFT_IN;
}

function readOneByte(mode: Mode, byte: number): number {
  if (mode === "katakana") return isBetween(byte, 0x21, 0x5f) ? 0xff61 + byte - 0x21 : BAD;
  if (mode === "kanji" || !isPlainAscii(byte)) return BAD;
  if (mode === "roman" && byte === BACKSLASH) return YEN;
  if (mode === "roman" && byte === TILDE) return OVERLINE;
  return byte;
}

type WrittenMode = keyof typeof escapeOfMode;

export function iso2022JpWriter(): Write {
  let lastMode: WrittenMode = "ascii";

  return (text, final) => {
    const eucCodes = writtenCodesOf(eucJp).small;
    // At worst, an escape sequence and two bytes for each character, and one more escape sequence at the end.
    const bytes = bytesFor(text.length * 5 + 3);
    let length = 0;
    let mode = lastMode;

    function enter(next: WrittenMode): void {
      if (mode === next) return;
      mode = next;
      bytes[length++] = ESC;
      bytes[length++] = escapeOfMode[next].charCodeAt(0);
      bytes[length++] = escapeOfMode[next].charCodeAt(1);
    }

    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (isPlainAscii(unit)) {
        if (mode === "kanji" || unit === BACKSLASH || unit === TILDE) enter("ascii");
        bytes[length++] = unit;
      } else if (unit === YEN || unit === OVERLINE) {
        enter("roman");
        bytes[length++] = unit === YEN ? BACKSLASH : TILDE;
      } else {
        // Lower codes of EUC-JP are half-width katakana, which this encoding reads but does not write.
        if (eucCodes[unit]! < 0xa1a1) return undefined;
        enter("kanji");
        const code = eucCodes[unit]! & ~EUC_BITS;
        bytes[length++] = code >> 8;
        bytes[length++] = code & 0xff;
      }
    }
    if (final) enter("ascii");
    lastMode = mode;
    return bytes.slice(0, length);
  };
}
