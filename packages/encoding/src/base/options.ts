import { wrongType } from "@selvage/arguments";
import type { Label } from "./labels";

/**
 * What bears on the choice of an encoding.
 *
 * @example
 * ```js
 * sniff(Uint8Array.of(0xe9), { fallback: 1252 }).source; // => "fallback"
 * ```
 */
export interface SniffOptions {
  /** The encoding, unless a byte order mark says otherwise. */
  encoding?: Label | undefined;
  /**
   * The encoding for bytes that prove not to be Unicode, or a function that names it. The function is called at most
   * once, with a sample of up to 64 KiB. `decode` and `sniff` draw it from all of the input, and a stream from the
   * 64 KiB after the first bad byte.
   */
  fallback?: Label | ((sample: Uint8Array) => Label) | undefined;
  /**
   * What to do with bytes that do not fit the encoding: "throw" a `DecodeError` (the default), "replace" each bad
   * sequence with U+FFFD, or read mixed input part by part, with the "fallback" for the parts that are not Unicode.
   */
  onInvalid?: "throw" | "replace" | "fallback" | undefined;
}

/**
 * How to turn bytes into text.
 *
 * @example
 * ```js
 * decode(Uint8Array.of(0x82, 0x10), { encoding: "cp850", controlGlyphs: true }); // => "é►"
 * ```
 */
export interface DecodeOptions extends SniffOptions {
  /** Keeps a byte order mark, as U+FEFF. */
  keepBom?: boolean | undefined;
  /** In a DOS code page, reads control bytes as the pictures that a PC showed. NUL, tab, CR and LF stay. */
  controlGlyphs?: boolean | undefined;
  /**
   * Hears of what the decoder reads past, once for each reason, before that text comes out. It may throw. With it,
   * `onInvalid: "fallback"` gives U+FFFD for a byte that fits no part, and input in a named `encoding` is checked for
   * text in another.
   */
  onWarning?: ((warning: DecodeWarning) => void) | undefined;
  /**
   * With a `fallback`, how many bytes a stream may hold back while they are valid UTF-8, but perhaps only by chance.
   * The default, and the least, is 65,536.
   */
  lookAhead?: number | undefined;
}

/**
 * Something wrong with an input, which did not stop its decoder.
 *
 * @example
 * ```js
 * const warnings = [];
 * decode(Uint8Array.of(0x61, 0xff), { onInvalid: "replace", onWarning: (warning) => warnings.push(warning) });
 * warnings; // => [{ reason: "invalid", offset: 1, encoding: "utf-8" }]
 * ```
 */
export interface DecodeWarning {
  /** As in a `DecodeError`, or "mislabelled" if `encoding` names a legacy encoding and all of the input is UTF-8. */
  reason: "invalid" | "truncated" | "mixed" | "mislabelled";
  /** Where it starts, in bytes from the start of the whole input. */
  offset: number;
  /** The encoding that was read up to there. For "mislabelled" it is "utf-8". */
  encoding: string;
}

/**
 * How to turn text into bytes.
 *
 * @example
 * ```js
 * encode("é→", 1252, { onUnmappable: () => "?" }); // => Uint8Array.of(0xe9, 0x3f)
 * ```
 */
export interface EncodeOptions {
  /** Starts with a byte order mark, if the encoding has one. A U+FEFF that starts the text counts as that mark. */
  bom?: boolean | undefined;
  /**
   * Writes a character that the encoding lacks as a twin that readers take for the same: its other normal form, or in
   * a Japanese encoding the Windows form of 〜 ‖ − — ¢ £ ¬ ¥ ‾. It never drops an accent. windows-1258 always does this.
   */
  bestFit?: boolean | undefined;
  /** Gives the text to write for a code point that the encoding lacks. Without it that is an `EncodeError`. */
  onUnmappable?: ((char: string) => string) | undefined;
}

/** A label in place of the options stands for `{ encoding: label }`. */
export function toDecodeOptions(options: DecodeOptions | Label): DecodeOptions {
  return typeof options === "string" || typeof options === "number" ? { encoding: options } : options;
}

export function checkDecodeOptions(options: DecodeOptions): void {
  checkObject(options, 'an object such as { encoding: "utf-8" }');
  checkFlag(options.keepBom, "keepBom");
  checkFlag(options.controlGlyphs, "controlGlyphs");
  const { onInvalid = "throw", onWarning, lookAhead = 0 } = options;
  if (onWarning !== undefined && typeof onWarning !== "function") throw wrongType("onWarning", onWarning, "a function");
  if (typeof lookAhead !== "number" || !(lookAhead >= 0)) throw wrongType("lookAhead", lookAhead, "a number of bytes");
  if (onInvalid !== "throw" && onInvalid !== "replace" && onInvalid !== "fallback") {
    throw new TypeError('onInvalid is unknown: pass "throw" or "replace", or "fallback" for mixed input');
  }
  if (onInvalid === "fallback" && options.fallback === undefined) {
    throw new TypeError('onInvalid is "fallback", but fallback is not set: pass the encoding of the legacy parts');
  }
}

export function checkEncodeOptions(options: EncodeOptions): void {
  checkObject(options, "an object such as { bom: true }");
  checkFlag(options.bom, "bom");
  checkFlag(options.bestFit, "bestFit");
  const { onUnmappable } = options;
  if (onUnmappable !== undefined && typeof onUnmappable !== "function") {
    throw wrongType("onUnmappable", onUnmappable, 'a function such as () => "?"');
  }
}

export function checkObject(options: unknown, wanted: string): void {
  if (typeof options !== "object" || options === null) throw wrongType("options", options, wanted);
}

export function checkFlag(value: unknown, name: string): void {
  if (value !== undefined && typeof value !== "boolean") throw wrongType(name, value, "true or false");
}
