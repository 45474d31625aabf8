// What a `DecodeError` tells the user to do. Each way out says when it is safe.

export const NAME_IT = "name the real encoding, with `encoding` if no part is UTF-8 or more safely with `fallback`";
export const READ_PARTS =
  'if the input is text (see `isBinary`) it may be mixed, so pass onInvalid: "fallback" and a `fallback` to read each part in its own encoding; if you know that all of it is in one encoding, name that as `encoding`';
export const CHECK_BOM = "cut off the BOM if it is wrong";
export const CHECK_FALLBACK = "correct `fallback`";
export const FALLBACK_MISFITS = "`fallback` cannot follow ASCII, so pass it as `encoding` if no part is UTF-8";
export const FIX_UTF16 = "fix the input there";
