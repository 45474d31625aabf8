import { wrongType } from "@selvage/arguments";
import { asciiWhitespace } from "@selvage/whitespace";

/**
 * A view of `bytes` without ASCII whitespace (tab, LF, FF, CR and space) at its ends.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * trim(Uint8Array.of(0x20, 0x61, 0x0a)); // => Uint8Array.of(0x61)
 * ```
 */
export function trim(bytes: Uint8Array): Uint8Array {
  return trimEnd(trimStart(bytes));
}

/**
 * A view of `bytes` without ASCII whitespace at its start.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * trimStart(Uint8Array.of(0x20, 0x61, 0x0a)); // => Uint8Array.of(0x61, 0x0a)
 * ```
 */
export function trimStart(bytes: Uint8Array): Uint8Array {
  checkBytes(bytes, "bytes");
  let start = 0;
  while (start < bytes.length && asciiWhitespace.has(bytes[start]!)) start++;
  return bytes.subarray(start);
}

/**
 * A view of `bytes` without ASCII whitespace at its end.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * trimEnd(Uint8Array.of(0x20, 0x61, 0x0a)); // => Uint8Array.of(0x20, 0x61)
 * ```
 */
export function trimEnd(bytes: Uint8Array): Uint8Array {
  checkBytes(bytes, "bytes");
  let end = bytes.length;
  while (end > 0 && asciiWhitespace.has(bytes[end - 1]!)) end--;
  return bytes.subarray(0, end);
}

/**
 * Whether `bytes` begins with `prefix`.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * startsWith(Uint8Array.of(0x1f, 0x8b, 0x08), Uint8Array.of(0x1f, 0x8b)); // => true
 * ```
 */
export function startsWith(bytes: Uint8Array, prefix: Uint8Array): boolean {
  checkBytes(bytes, "bytes");
  checkBytes(prefix, "prefix");
  return standsAt(bytes, prefix, 0);
}

/**
 * Whether `bytes` ends with `suffix`.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * endsWith(Uint8Array.of(0x61, 0x0d, 0x0a), Uint8Array.of(0x0d, 0x0a)); // => true
 * ```
 */
export function endsWith(bytes: Uint8Array, suffix: Uint8Array): boolean {
  checkBytes(bytes, "bytes");
  checkBytes(suffix, "suffix");
  return standsAt(bytes, suffix, bytes.length - suffix.length);
}

/**
 * A view of `bytes` without `prefix`, removed once. Of several, the longest that matches is removed. With no
 * match, a view of all the bytes.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * stripPrefix(Uint8Array.of(1, 1, 2), Uint8Array.of(1)); // => Uint8Array.of(1, 2)
 * ```
 */
export function stripPrefix(bytes: Uint8Array, prefix: Uint8Array | readonly Uint8Array[]): Uint8Array {
  const length = longest(bytes, prefix, startsWith);
  return bytes.subarray(length);
}

/**
 * A view of `bytes` without `suffix`, removed once. Of several, the longest that matches is removed. With no
 * match, a view of all the bytes.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * stripSuffix(Uint8Array.of(0x61, 0x0d, 0x0a), [Uint8Array.of(0x0a), Uint8Array.of(0x0d, 0x0a)]); // => Uint8Array.of(0x61)
 * ```
 */
export function stripSuffix(bytes: Uint8Array, suffix: Uint8Array | readonly Uint8Array[]): Uint8Array {
  const length = longest(bytes, suffix, endsWith);
  return bytes.subarray(0, bytes.length - length);
}

/**
 * A view of `bytes` without `open` at its start and `close` at its end: both or neither. Unless both are there
 * and do not overlap, a view of all the bytes.
 *
 * @throws TypeError if an argument is not a `Uint8Array`. A Node `Buffer` is one.
 * @example
 * ```js
 * stripSurrounding(Uint8Array.of(0x22, 0x61, 0x22), Uint8Array.of(0x22)); // => Uint8Array.of(0x61)
 * ```
 */
export function stripSurrounding(bytes: Uint8Array, open: Uint8Array, close: Uint8Array = open): Uint8Array {
  checkBytes(bytes, "bytes");
  checkBytes(open, "open");
  checkBytes(close, "close");
  const end = bytes.length - close.length;
  const isSurrounded = open.length <= end && standsAt(bytes, open, 0) && standsAt(bytes, close, end);
  return isSurrounded ? bytes.subarray(open.length, end) : bytes.subarray();
}

function longest(bytes: Uint8Array, affixes: Uint8Array | readonly Uint8Array[], matches: typeof startsWith): number {
  checkBytes(bytes, "bytes");
  let length = 0;
  for (const affix of Array.isArray(affixes) ? affixes : [affixes]) {
    if (matches(bytes, affix)) length = Math.max(length, affix.length);
  }
  return length;
}

function standsAt(bytes: Uint8Array, affix: Uint8Array, offset: number): boolean {
  if (affix.length > bytes.length) return false;
  for (let i = 0; i < affix.length; i++) {
    if (bytes[offset + i] !== affix[i]) return false;
  }
  return true;
}

function checkBytes(value: unknown, name: string): void {
  // By tag, because an array from another realm is no instance of this realm's Uint8Array.
  if (!ArrayBuffer.isView(value) || (value as Uint8Array)[Symbol.toStringTag] !== "Uint8Array") {
    throw wrongType(name, value, "a Uint8Array (TextEncoder makes one from a string)");
  }
}
