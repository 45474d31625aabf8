// What a `DecodeError` tells the user to do. `encoding` reads every byte one way and would garble the UTF-8 in mixed
// input, so it is never advised where the input may have some.

export const NAME_IT = "name the real encoding, with `encoding` if no part is UTF-8 or more safely with `fallback`";
export const READ_PARTS =
  'if the input is text (see `isBinary`) it may be mixed, so pass onInvalid: "fallback" and a `fallback` to read each part in its own encoding';
export const CHECK_BOM = "cut off the BOM if it is wrong";
export const CHECK_ENCODING = "correct `encoding`";
export const CHECK_FALLBACK = "correct `fallback`";
export const FALLBACK_MISFITS = "`fallback` cannot follow ASCII, so pass it as `encoding` if no part is UTF-8";
export const FIX_UTF16 = "fix the input there";

/** Adds the last resort, with its price. */
export function orReplace(advice: string): string {
  return `${advice}, or pass onInvalid: "replace" to lose the bad bytes`;
}
