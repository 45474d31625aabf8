// V8 holds strings in many forms: flat, sliced, joined, interned, one or two bytes wide. Once a `text.charCodeAt` in a
// library has met five of them, as it soon does in a real program, it is looked up again at each call, and a scanning
// loop runs five times slower. These call the method directly. For the same reason, loops read `text.length` once.

export function unitAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

export function sliceOf(text: string, start: number, end?: number): string {
  return String.prototype.slice.call(text, start, end);
}

export function unitsOf(text: string): number[] {
  const units: number[] = [];
  for (let at = 0, { length } = text; at < length; at++) units.push(unitAt(text, at));
  return units;
}
