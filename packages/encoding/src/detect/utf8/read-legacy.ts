/** Reads some bytes in the legacy encoding, with U+FFFD for each bad sequence. */
export type ReadLegacy = (bytes: Uint8Array) => string;

/** For when the legacy encoding is not known: each byte is some letter. */
export function readAsUnknown(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += byte < 0x80 ? String.fromCharCode(byte) : "ж";
  return text;
}

/** The same reader for a single-byte page. It asks once for each byte, since a call costs more than a whole word. */
export function byteByByte(read: ReadLegacy): ReadLegacy {
  const characters: string[] = [];
  return (bytes) => {
    let text = "";
    for (const byte of bytes) {
      characters[byte] ??= read(Uint8Array.of(byte));
      text += characters[byte];
    }
    return text;
  };
}
