/**
 * Bytes that are not text in the encoding chosen for them.
 *
 * @example
 * ```js
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x21)); // throws DecodeError
 * ```
 */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  readonly code = "ERR_UNDECODABLE";

  constructor(
    message: string,
    /** Where the bad sequence starts, in bytes from the start of the whole input, BOM included. */
    readonly offset: number,
    /** The encoding that the bytes were read as. */
    readonly encoding: string,
    /** A bad sequence, input that ends inside a character, or UTF-16 appended to text in another encoding. */
    readonly reason: "invalid" | "truncated" | "mixed",
  ) {
    super(message);
  }
}

/**
 * A character that the encoding does not have. No encoding has a lone surrogate.
 *
 * @example
 * ```js
 * encode("ab→", "windows-1252"); // throws EncodeError
 * ```
 */
export class EncodeError extends Error {
  override readonly name = "EncodeError";
  readonly code = "ERR_UNENCODABLE";

  constructor(
    message: string,
    /** Where the character is, in UTF-16 units from the start of the whole text. */
    readonly offset: number,
    /** The encoding that lacks it. */
    readonly encoding: string,
    /** One code point. */
    readonly character: string,
  ) {
    super(message);
  }
}

/**
 * A label that names no supported encoding, or one that names a CJK encoding to `@selvage/encoding/lite`.
 *
 * @example
 * ```js
 * encodingName("windwos-1252"); // throws UnknownEncodingError
 * ```
 */
export class UnknownEncodingError extends RangeError {
  override readonly name = "UnknownEncodingError";
  readonly code = "ERR_UNKNOWN_ENCODING";

  constructor(
    message: string,
    /** The label as it was given. */
    readonly label: string | number,
    /** The name of the encoding that was probably meant, if any is close. */
    readonly suggestion?: string,
  ) {
    super(message);
  }
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}
