import { brand, hasBrand, inherits } from "@selvage/arguments";

/**
 * Bytes that are not text in the encoding chosen for them.
 *
 * @example
 * ```js
 * decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x21)); // throws DecodeError
 * ```
 */
export class DecodeError extends Error {
  /** The name of the class, which a minifier does not change. */
  override readonly name = "DecodeError";
  /** Tells this kind of error from others. Unlike the message, it stays the same in every version. */
  readonly code = "ERR_UNDECODABLE";

  /** Makes the error from its message and fields, which it does not check. */
  constructor(
    message: string,
    /** Where the bad sequence starts, in bytes from the start of the whole input, BOM included. */
    readonly offset: number,
    /** The encoding that the bytes were read as. */
    readonly encoding: string,
    /** A bad sequence, input that ends inside a character, or the start of text in another encoding. */
    readonly reason: "invalid" | "truncated" | "mixed",
  ) {
    super(message);
    brand(this, "DecodeError");
  }

  /**
   * Makes `instanceof` true for an error from any copy of this package, in ESM or CommonJS.
   *
   * @example
   * ```js
   * new Error("other") instanceof DecodeError; // => false
   * ```
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return inherits(value, this) || (this === DecodeError && hasBrand(value, "DecodeError"));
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
  /** The name of the class, which a minifier does not change. */
  override readonly name = "EncodeError";
  /** Tells this kind of error from others. Unlike the message, it stays the same in every version. */
  readonly code = "ERR_UNENCODABLE";

  /** Makes the error from its message and fields, which it does not check. */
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
    brand(this, "EncodeError");
  }

  /**
   * Makes `instanceof` true for an error from any copy of this package, in ESM or CommonJS.
   *
   * @example
   * ```js
   * new Error("other") instanceof EncodeError; // => false
   * ```
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return inherits(value, this) || (this === EncodeError && hasBrand(value, "EncodeError"));
  }
}

/**
 * A label that names no supported encoding, or one that `@selvage/encoding/lite` leaves out.
 *
 * @example
 * ```js
 * encodingName("windwos-1252"); // throws UnknownEncodingError
 * ```
 */
export class UnknownEncodingError extends RangeError {
  /** The name of the class, which a minifier does not change. */
  override readonly name = "UnknownEncodingError";
  /** Tells this kind of error from others. Unlike the message, it stays the same in every version. */
  readonly code = "ERR_UNKNOWN_ENCODING";

  /** Makes the error from its message and fields, which it does not check. */
  constructor(
    message: string,
    /** The label as it was given. */
    readonly label: string | number,
    /** The name of the encoding that was probably meant, if any is close. */
    readonly suggestion?: string,
  ) {
    super(message);
    brand(this, "UnknownEncodingError");
  }

  /**
   * Makes `instanceof` true for an error from any copy of this package, in ESM or CommonJS.
   *
   * @example
   * ```js
   * new Error("other") instanceof UnknownEncodingError; // => false
   * ```
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return inherits(value, this) || (this === UnknownEncodingError && hasBrand(value, "UnknownEncodingError"));
  }
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}
