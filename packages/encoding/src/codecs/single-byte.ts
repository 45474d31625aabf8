import { invalidAt, type Piece, type Read, type ReadSettings, type Write } from "./codec";
import { asBuffer, node, unitsFor, unitsToString } from "./runtime";
import { upperHalves } from "./single-byte.generated";

const UNUSED = 0xfffd;

/** What a PC's screen showed for bytes 0 to 0x1F, but for those that lay text out. */
const CONTROL_GLYPHS = "\0☺☻♥♦♣♠•◘\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/** Whether `controlGlyphs` turns the byte into a picture. */
export function hasGlyph(byte: number): boolean {
  return byte === 0x7f || (byte < 0x20 && CONTROL_GLYPHS.charCodeAt(byte) !== byte);
}

const decodingTables = new Map<string, Uint16Array>();
const encodingTables = new Map<string, Uint8Array>();

/** The code point of each byte. */
function decodingTable(name: string): Uint16Array {
  let table = decodingTables.get(name);
  if (table === undefined) {
    // ISO-8859-8-I differs from ISO-8859-8 only in the order in which a page is laid out.
    const steps = upperHalves[name.replace(/-i$/, "")]!;
    table = new Uint16Array(256);
    for (let byte = 1; byte < 256; byte++) table[byte] = table[byte - 1]! + (byte < 128 ? 1 : steps[byte - 128]!);
    decodingTables.set(name, table);
  }
  return table;
}

function withGlyphs(table: Uint16Array): Uint16Array {
  return table.map((unit, byte) => (byte < 0x20 ? CONTROL_GLYPHS.charCodeAt(byte) : byte === 0x7f ? 0x2302 : unit));
}

export function singleByteReader(name: string, { strict, controlGlyphs }: ReadSettings): Read {
  const table = decodingTable(name);
  if (controlGlyphs && /^(cp|ibm)/.test(name)) {
    const glyphs = withGlyphs(table);
    return (bytes) => lookUp(bytes, glyphs, strict);
  }
  return (bytes) => {
    if (node && (name === "iso-8859-1" || node.isAscii(bytes))) {
      return { text: asBuffer(bytes).toString("latin1"), used: bytes.length };
    }
    return lookUp(bytes, table, strict);
  };
}

function lookUp(bytes: Uint8Array, table: Uint16Array, strict: boolean): Piece {
  const { length } = bytes;
  const units = unitsFor(length);
  for (let i = 0; i < length; i++) {
    const unit = table[bytes[i]!]!;
    if (unit === UNUSED && strict) return invalidAt(i);
    units[i] = unit;
  }
  return { text: unitsToString(units, length), used: length };
}

/** The byte of each UTF-16 unit, or 0. */
function encodingTable(name: string): Uint8Array {
  let table = encodingTables.get(name);
  if (table === undefined) {
    table = new Uint8Array(0x10000);
    for (const [byte, unit] of decodingTable(name).entries()) if (unit !== UNUSED) table[unit] = byte;
    encodingTables.set(name, table);
  }
  return table;
}

export function singleByteWriter(name: string): Write {
  const table = encodingTable(name);
  return (text) => {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      const byte = table[unit]!;
      if (byte === 0 && unit !== 0) return undefined;
      bytes[i] = byte;
    }
    return bytes;
  };
}
