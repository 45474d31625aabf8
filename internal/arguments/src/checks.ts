/** The error for an argument of the wrong type. `wanted` completes "pass …". */
export function wrongType(name: string, value: unknown, wanted: string): TypeError {
  return new TypeError(`${name} has the wrong type (${value === null ? "null" : typeof value}): pass ${wanted}`);
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") throw wrongType(name, value, "a string");
}

export function checkStrings(
  value: unknown,
  name: string,
  wanted = "an array of strings",
): asserts value is readonly string[] {
  if (!Array.isArray(value)) throw wrongType(name, value, wanted);
  for (let i = 0; i < value.length; i++) {
    if (typeof value[i] !== "string") throw wrongType(`${name}[${i}]`, value[i], "a string");
  }
}

/** Requires an integer from `least` to `most`, both included. */
export function checkOffset(value: unknown, name: string, least: number, most: number): asserts value is number {
  if (!Number.isInteger(value) || (value as number) < least || (value as number) > most) {
    throw badOffset(value, name, `an integer from ${least} to ${most}`);
  }
}

function badOffset(value: unknown, name: string, wanted: string): Error {
  return typeof value === "number"
    ? new RangeError(`${name} is ${value}: pass ${wanted}`)
    : wrongType(name, value, wanted);
}

/** Checks the usual `text, start, end`, and returns `end` or its default. */
export function checkRange(text: string, start: number, end: number | undefined): number {
  // One test for the good case keeps this small enough to inline; `throwBadRange` builds the error.
  if (typeof text === "string") {
    const { length } = text;
    if (end === undefined) end = length;
    if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length) return end;
  }
  return throwBadRange(text, start, end);
}

function throwBadRange(text: string, start: number, end: unknown): never {
  checkString(text, "text");
  checkOffset(start, "start", 0, text.length);
  throw badOffset(end, "end", `an integer from ${start} to ${text.length}`);
}
