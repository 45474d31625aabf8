import { between } from "@selvage/bytes";
import type { NewBytes } from "../base/bytes";
import { DecodeError, hex } from "../base/errors";
import type { Label } from "../base/labels";

/** The result of a `Read`. */
export interface Decoded {
  text: string;
  /** How many bytes it took. The rest is an unfinished character, to be offered again with what follows. */
  used: number;
  /** Set when a bad sequence starts at `used`. Then `text` is empty, and the same bytes can be offered again. */
  invalid?: true;
}

/** Decodes the next bytes of one input. With `strict` a bad sequence stops it, and otherwise becomes U+FFFD. */
export type Read = (bytes: Uint8Array, strict: boolean, final: boolean) => Decoded;

/** Encodes the next text of one output. If the encoding lacks any of it, returns undefined and changes no state. */
export type Write = (text: string, final: boolean) => NewBytes | undefined;

export interface ReadSettings {
  controlGlyphs?: boolean | undefined;
  /** For UTF-7, whose byte order mark shows only after decoding. Other marks are dropped before a `Read` starts. */
  keepBom?: boolean | undefined;
  /** For ISO-2022-JP: allows two escape sequences in a row, which mail has where pieces were joined. */
  allowsJoins?: boolean;
}

/** The encodings that an entry point reads. Readers and writers are apart so that a bundle can drop either. */
export interface Readers {
  nameOf(label: Label, argument: string): string;
  open(name: string, settings?: ReadSettings): Read;
}

/** The encodings that an entry point writes. */
export interface Writers {
  nameOf(label: Label, argument: string): string;
  open(name: string): Write;
}

export function invalidAt(offset: number): Decoded {
  return { text: "", used: offset, invalid: true };
}

/** Ends each piece of advice: the last resort, with its price. */
export const OR_REPLACE = ', or pass onInvalid: "replace" to lose the bad bytes';
/** For a bad byte in an encoding that the caller chose. */
export const CHECK_ENCODING = "choose the encoding that the bytes are really in";

/** Reads all of the bytes from `start` in one encoding. A bad sequence is an error with the advice, or else U+FFFD. */
export function readAll(encoding: string, read: Read, bytes: Uint8Array, start: number, advice?: string): string {
  const { text, used, invalid } = read(between(bytes, start), advice !== undefined, true);
  const end = start + used;
  if (!invalid && end === bytes.length) return text;
  if (advice === undefined) return `${text}\ufffd`;
  throw invalid ? invalidSequence(encoding, end, bytes[end]!, advice) : truncated(encoding, end, advice);
}

export function invalidSequence(encoding: string, offset: number, byte: number, advice: string): DecodeError {
  const message = `invalid ${encoding} at byte ${offset} (0x${hex(byte, 2)}): ${advice}`;
  return new DecodeError(message, offset, encoding, "invalid");
}

export function truncated(encoding: string, offset: number, advice: string): DecodeError {
  const message = `the input ends inside a character of ${encoding} at byte ${offset}: if it is whole, ${advice}`;
  return new DecodeError(message, offset, encoding, "truncated");
}
