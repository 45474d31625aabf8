// biome-ignore-all format: each set reads best as a packed list
import type { CharSet } from "./char-set";
import { listRanges } from "./listed-set";

/**
 * Unicode's `White_Space` property, which .NET 4 and later, Go and Rust also use. The default set everywhere.
 * Unlike JavaScript's `trim` and `\s`, it has U+0085 and lacks U+FEFF.
 *
 * @example
 * ```js
 * [0x85, 0xfeff].map(unicodeWhitespace.has); // => [true, false]
 * ```
 */
export const unicodeWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xd], [0x20, 0x20], [0x85, 0x85], [0xa0, 0xa0], [0x1680, 0x1680], [0x2000, 0x200a], [0x2028, 0x2029],
  [0x202f, 0x202f], [0x205f, 0x205f], [0x3000, 0x3000],
]);

/**
 * What JavaScript's `trim` and `\s` take: Unicode's whitespace without U+0085, and with U+FEFF.
 *
 * @example
 * ```js
 * removeWhitespace("\ufeffa b", ecmaWhitespace); // => "ab"
 * ```
 */
export const ecmaWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xd], [0x20, 0x20], [0xa0, 0xa0], [0x1680, 0x1680], [0x2000, 0x200a], [0x2028, 0x2029], [0x202f, 0x202f],
  [0x205f, 0x205f], [0x3000, 0x3000], [0xfeff, 0xfeff],
]);

/**
 * What Python's `str.strip` takes: Unicode's whitespace and the separators U+001C to U+001F.
 *
 * @example
 * ```js
 * splitWhitespace("a\x1fb", pythonWhitespace); // => ["a", "b"]
 * ```
 */
export const pythonWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xd], [0x1c, 0x20], [0x85, 0x85], [0xa0, 0xa0], [0x1680, 0x1680], [0x2000, 0x200a], [0x2028, 0x2029],
  [0x202f, 0x202f], [0x205f, 0x205f], [0x3000, 0x3000],
]);

/**
 * What Java's `Character.isWhitespace` accepts: Python's whitespace without U+0085 and the no-break spaces.
 *
 * @example
 * ```js
 * splitWhitespace("10\u00a0kg net", javaWhitespace); // => ["10\u00a0kg", "net"]
 * ```
 */
export const javaWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xd], [0x1c, 0x20], [0x1680, 0x1680], [0x2000, 0x2006], [0x2008, 0x200a], [0x2028, 0x2029], [0x205f, 0x205f],
  [0x3000, 0x3000],
]);

/**
 * What `String.Trim` took up to .NET 3.5: with U+200B and U+FEFF, and without U+202F and U+205F.
 *
 * @example
 * ```js
 * isBlank("\u200b", dotnet35Whitespace); // => true
 * ```
 */
export const dotnet35Whitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xd], [0x20, 0x20], [0x85, 0x85], [0xa0, 0xa0], [0x1680, 0x1680], [0x2000, 0x200b], [0x2028, 0x2029],
  [0x3000, 0x3000], [0xfeff, 0xfeff],
]);

/**
 * The ASCII whitespace of the WHATWG standards: tab, line feed, form feed, carriage return and space.
 *
 * @example
 * ```js
 * removeWhitespace("a b\u00a0c", asciiWhitespace); // => "ab\u00a0c"
 * ```
 */
export const asciiWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xa], [0xc, 0xd], [0x20, 0x20],
]);

/**
 * The whitespace of JSON and XML: tab, line feed, carriage return and space.
 *
 * @example
 * ```js
 * isBlank("\f", jsonWhitespace); // => false
 * ```
 */
export const jsonWhitespace: CharSet = /* @__PURE__ */ listRanges([
  [0x9, 0xa], [0xd, 0xd], [0x20, 0x20],
]);

/**
 * The characters that force a new line: U+000A to U+000D, U+0085, U+2028 and U+2029.
 *
 * @example
 * ```js
 * removeWhitespace("a b\r\nc", lineBreaks); // => "a bc"
 * ```
 */
export const lineBreaks: CharSet = /* @__PURE__ */ listRanges([
  [0xa, 0xd], [0x85, 0x85], [0x2028, 0x2029],
]);

/**
 * The C0 and C1 control characters and DEL.
 *
 * @example
 * ```js
 * removeWhitespace("name\0\0", controls); // => "name"
 * ```
 */
export const controls: CharSet = /* @__PURE__ */ listRanges([
  [0x0, 0x1f], [0x7f, 0x9f],
]);

/**
 * Spaces with no width: U+180E, U+200B, U+2060 and U+FEFF. The joiners U+200C and U+200D are left out, because
 * Persian and emoji need them.
 *
 * @example
 * ```js
 * removeWhitespace("pass\u200bword", zeroWidth); // => "password"
 * ```
 */
export const zeroWidth: CharSet = /* @__PURE__ */ listRanges([
  [0x180e, 0x180e], [0x200b, 0x200b], [0x2060, 0x2060], [0xfeff, 0xfeff],
]);
