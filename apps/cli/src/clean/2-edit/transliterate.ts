import { EncodeError, encode } from "selvage";

const NON_ASCII = /[^\0-\x7f]/gu;
const WITH_MARKS = /\P{M}\p{M}+/gu;
/** An exponent is spelled whole or not at all: half of one would be another number. */
const EXPONENT_OR_CHARACTER = /[⁺⁻⁰¹²³⁴-⁹]+|[^\0-\x7f]/gu;
/** What must not vanish for lack of a spelling. It stays, and the encoder reports it. */
const MEANINGFUL = /[\p{Co}\p{Cn}\p{S}\p{N}]/u;
/** How many units on each side are shown to `toAscii`, which needs the "1" of "1½" to write "1 1/2". */
const CONTEXT = 8;

/** Makes a function that spells in ASCII what an encoding lacks, and leaves the rest. */
export function transliterator(
  toAscii: (text: string) => string,
  bestFit: boolean,
): (text: string, encoding: string) => string {
  const known = new Map<string, Map<string, boolean>>();

  function lacks(encoding: string, text: string): boolean {
    const answers = known.get(encoding) ?? new Map<string, boolean>();
    known.set(encoding, answers);
    for (const char of text) {
      if (!answers.has(char)) answers.set(char, canEncode(char, encoding, bestFit));
      if (!answers.get(char)) return true;
    }
    return false;
  }

  function spell(text: string, start: number, end: number): string {
    const before = text.slice(Math.max(0, start - CONTEXT), start).replace(NON_ASCII, (char) => toAscii(char));
    const after = text.slice(end, end + CONTEXT).replace(NON_ASCII, (char) => toAscii(char));
    const run = text.slice(start, end);
    const all = toAscii(before + run + after);
    const fits = all.length >= before.length + after.length && all.startsWith(before) && all.endsWith(after);
    return fits ? all.slice(before.length, all.length - after.length) : toAscii(run);
  }

  return (original, encoding) => {
    if (original.search(NON_ASCII) < 0 || !lacks(encoding, original)) return original;
    // The encoding may have "é" though it lacks "e" with a combining accent.
    const text = original.replace(WITH_MARKS, (each) => (lacks(encoding, each) ? each.normalize("NFC") : each));
    const runs: { start: number; end: number }[] = [];
    for (const { 0: unit, index } of text.matchAll(EXPONENT_OR_CHARACTER)) {
      if (!lacks(encoding, unit) || (MEANINGFUL.test(unit) && toAscii(unit) === "")) continue;
      const last = runs.at(-1);
      if (last?.end === index) last.end += unit.length;
      else runs.push({ start: index, end: index + unit.length });
    }
    let result = "";
    let copied = 0;
    for (const { start, end } of runs) {
      result += text.slice(copied, start) + spell(text, start, end);
      copied = end;
    }
    return result + text.slice(copied);
  };
}

export function canEncode(char: string, encoding: string, bestFit: boolean): boolean {
  try {
    encode(char, encoding, { bestFit });
    return true;
  } catch (error) {
    if (error instanceof EncodeError) return false;
    throw error;
  }
}
