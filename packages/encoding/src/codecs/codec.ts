import type { NewBytes } from "../base/bytes";
import type { Label } from "../base/labels";

/** The result of a `Read`. */
export interface Piece {
  text: string;
  /** How many bytes it took. The rest is an unfinished character, to be offered again with what follows. */
  used: number;
  /** Set when a bad sequence starts at `used`. Then `text` is empty. */
  invalid?: true;
}

/** Decodes the next bytes of one input. */
export type Read = (bytes: Uint8Array, final: boolean) => Piece;

/** Encodes the next text of one output. If the encoding lacks any of it, returns undefined and changes no state. */
export type Write = (text: string, final: boolean) => NewBytes | undefined;

export interface ReadSettings {
  /** Whether a bad sequence stops the reading, or becomes U+FFFD. */
  strict: boolean;
  controlGlyphs: boolean;
  /** For UTF-7, whose byte order mark shows only after decoding. Other marks are dropped before a `Read` starts. */
  keepBom?: boolean;
}

/** The encodings that an entry point reads. Readers and writers are apart so that a bundle can drop either. */
export interface Readers {
  nameOf(label: Label, argument: string): string;
  open(name: string, settings: ReadSettings): Read;
}

/** The encodings that an entry point writes. */
export interface Writers {
  nameOf(label: Label, argument: string): string;
  open(name: string): Write;
}

export function invalidAt(offset: number): Piece {
  return { text: "", used: offset, invalid: true };
}
