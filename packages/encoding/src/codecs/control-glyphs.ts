import type { Encoding } from "@selvage/encodings";
import type { Read, ReadSettings } from "./codec";
import { decodingTable, lookUp, singleByteReader } from "./single-byte";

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
export function pageReader(encoding: Encoding, packed: string, { strict, controlGlyphs }: ReadSettings): Read {
  if (!controlGlyphs || encoding.family !== "dos") return singleByteReader(encoding, packed, strict);
  const table = withGlyphs(decodingTable(packed));
  return (bytes) => lookUp(bytes, table, strict);
}
