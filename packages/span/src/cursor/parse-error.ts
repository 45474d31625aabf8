import { brand, hasBrand, inherits } from "@selvage/arguments";
import { sliceOf, splitsPair, unitAt } from "@selvage/strings";

/**
 * Text that a parser cannot read, and where. A cursor's `expect`, `eatInteger` and `error` make one.
 *
 * @example
 * ```js
 * const { message, line, column } = cursor("a\nbc").error("unknown key", 3);
 * [message, line, column]; // => ["unknown key at line 2, column 2", 2, 2]
 * ```
 */
export class ParseError extends SyntaxError {
  /** The name of the class, which a minifier does not change. */
  override readonly name = "ParseError";
  /** Tells this kind of error from others. Unlike the message, it stays the same in every version. */
  readonly code = "ERR_PARSE";

  /** Makes the error from its message and fields, which it does not check. */
  constructor(
    message: string,
    /** In UTF-16 units from the start of the whole text. */
    readonly offset: number,
    /** From 1, at the start of the whole text. LF, CRLF and CR each end a line. */
    readonly line: number,
    /** From 1, in UTF-16 units, as editors count. */
    readonly column: number,
  ) {
    super(message);
    brand(this, "ParseError");
  }

  /**
   * Makes `instanceof` true for an error from any copy of this package, in ESM or CommonJS.
   *
   * @example
   * ```js
   * new SyntaxError("other") instanceof ParseError; // => false
   * ```
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return inherits(value, this) || (this === ParseError && hasBrand(value, "ParseError"));
  }
}

const LF = 0x0a;
const CR = 0x0d;

export function errorAt(text: string, offset: number, message: string): ParseError {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    const unit = unitAt(text, at);
    if (unit === LF || (unit === CR && unitAt(text, at + 1) !== LF)) {
      line++;
      lineStart = at + 1;
    }
  }
  const column = offset - lineStart + 1;
  return new ParseError(`${message} at line ${line}, column ${column}`, offset, line, column);
}

/** How many UTF-16 units of the text an error shows. */
const SHOWN = 20;

/** What stands at `offset`, in words that follow "found". */
export function describeAt(text: string, offset: number, end: number): string {
  if (offset === end) return "the end of the text";
  let to = Math.min(offset + SHOWN, end);
  if (splitsPair(text, to, offset, end)) to--;
  const [line] = sliceOf(text, offset, to).split(/[\r\n]/);
  return line ? quote(line) : "the end of the line";
}

/** Controls, marks of direction and unusual spaces are escaped: they would act on a terminal, or not show. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\xa0\xad\u061c\u2000-\u200f\u2028-\u202f\u205f-\u206f\ufeff]/g,
    (char) => `\\u${unitAt(char, 0).toString(16).padStart(4, "0")}`,
  );
}
