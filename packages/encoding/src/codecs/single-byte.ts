import { asBuffer, node, viewOf } from "@selvage/bytes";
import type { Encoding } from "@selvage/encodings";
import type { NewBytes } from "../base/bytes";
import { type Decoded, invalidAt, type Read, type ReadSettings, type Write } from "./codec";
import { littleEndianHost } from "./runtime";
import { unitsFor, unitsToString } from "./scratch";
import { suitsBlocks, writeInBlocks } from "./single-byte-blocks";
import { UNUSED, unpack } from "./unpack";

const REPLACEMENT = 0xfffd;
/** Too large for a byte, and no character of any page. */
const NO_BYTE = 0xffff;

/** Up to so many bytes, making a view costs more than it saves. */
const SHORT = 64;

const decodingTables = new Map<string, Uint16Array>();
const encodingTables = new Map<string, Uint16Array>();

/** The code point of each byte. `packed` is the page's generated table. */
export function decodingTable(packed: string): Uint16Array {
  let table = decodingTables.get(packed);
  if (table === undefined) {
    table = Uint16Array.from(unpack(packed), (codePoint) => (codePoint === UNUSED ? REPLACEMENT : codePoint));
    decodingTables.set(packed, table);
  }
  return table;
}

/** What a reader needs to know of a page, besides its table. */
export type Page = Pick<Encoding, "name" | "asciiCompatible">;

export function singleByteReader({ name, asciiCompatible }: Page, packed: string): Read {
  const table = decodingTable(packed);
  return (bytes, strict) => {
    const text = node && asciiCompatible ? asLatin1(name, bytes) : undefined;
    return text === undefined ? lookUp(bytes, table, strict) : { text, used: bytes.length };
  };
}

/** The text, if Node's Latin-1 decoder, which only copies, reads these bytes as the encoding does. */
export function asLatin1(name: string, bytes: Uint8Array): string | undefined {
  const agrees = name === "iso-8859-1" || node!.isAscii(bytes) || (name === "windows-1252" && !hasC1(bytes));
  return agrees ? asBuffer(bytes).toString("latin1") : undefined;
}

/** Whether any byte is from 0x80 to 0x9F, where windows-1252 differs from Latin-1. */
function hasC1(bytes: Uint8Array): boolean {
  let i = 0;
  if (bytes.length > SHORT) {
    // Four bytes at a time is three times as fast: each top bit survives only if the two bits below it are clear.
    const view = viewOf(bytes);
    for (const last = bytes.length - 4; i <= last; i += 4) {
      const four = view.getInt32(i, true);
      if (four & ~(four << 1) & ~(four << 2) & 0x80808080) return true;
    }
  }
  for (; i < bytes.length; i++) if (bytes[i]! >= 0x80 && bytes[i]! <= 0x9f) return true;
  return false;
}

function lookUp(bytes: Uint8Array, table: Uint16Array, strict: boolean): Decoded {
  const { length } = bytes;
  const units = unitsFor(length);
  let i = 0;
  if (length > SHORT && littleEndianHost) {
    // Four bytes in one read, and two units in one write: twice as fast.
    const view = viewOf(bytes);
    const pairs = new Int32Array(units.buffer, 0, length >> 1);
    for (const last = length - 4; i <= last; i += 4) {
      const four = view.getInt32(i, true);
      pairs[i >> 1] = table[four & 0xff]! | (table[(four >> 8) & 0xff]! << 16);
      pairs[(i >> 1) + 1] = table[(four >> 16) & 0xff]! | (table[four >>> 24]! << 16);
    }
  }
  for (; i < length; i++) units[i] = table[bytes[i]!]!;
  const text = unitsToString(units, length);
  const unused = strict && (length <= SHORT || table.includes(REPLACEMENT)) ? text.indexOf("\ufffd") : -1;
  return unused < 0 ? { text, used: length } : invalidAt(unused);
}

/** The byte of each UTF-16 unit, or NO_BYTE. */
function encodingTable(packed: string): Uint16Array {
  let table = encodingTables.get(packed);
  if (table === undefined) {
    table = new Uint16Array(0x10000).fill(NO_BYTE);
    for (const [byte, unit] of unpack(packed).entries()) {
      // Of two bytes for one character the later is written, except that ASCII stays ASCII.
      if (unit !== UNUSED && table[unit] !== unit) table[unit] = byte;
    }
    encodingTables.set(packed, table);
  }
  return table;
}

export function singleByteWriter(packed: string): Write {
  const table = encodingTable(packed);
  return (text) => (suitsBlocks(text) ? writeInBlocks(text, table) : writeEachUnit(text, table));
}

function writeEachUnit(text: string, table: Uint16Array): NewBytes | undefined {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const byte = table[text.charCodeAt(i)]!;
    if (byte === NO_BYTE) return undefined;
    bytes[i] = byte;
  }
  return bytes;
}

/** What a PC's screen showed for bytes 0 to 0x1F, except NUL, tab, LF and CR. */
const CONTROL_GLYPHS = "\0☺☻♥♦♣♠•◘\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/** Whether `controlGlyphs` turns the byte into a picture. */
export function hasGlyph(byte: number): boolean {
  return byte === 0x7f || (byte < 0x20 && CONTROL_GLYPHS.charCodeAt(byte) !== byte);
}

function withGlyphs(table: Uint16Array): Uint16Array {
  return table.map((unit, byte) => (byte < 0x20 ? CONTROL_GLYPHS.charCodeAt(byte) : byte === 0x7f ? 0x2302 : unit));
}

/** A reader for a single-byte page that obeys the `controlGlyphs` option. */
export function pageReader(encoding: Encoding, packed: string, { controlGlyphs }: ReadSettings): Read {
  if (!controlGlyphs || encoding.family !== "dos") return singleByteReader(encoding, packed);
  const table = withGlyphs(decodingTable(packed));
  return (bytes, strict) => lookUp(bytes, table, strict);
}
