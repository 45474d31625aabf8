/** With the accents that stand alone, such as "´" and "`", which people type for an apostrophe. */
const PUNCTUATION = /[\p{P}\p{Sk} ]/u;
const YES = 1;
const NO = 2;

let answers: Uint8Array | undefined;

/** Whether a unit of a key is punctuation or a space. Symbols, such as "+", "$" and emoji, are not. */
export function isPunctuation(unit: number): boolean {
  answers ??= new Uint8Array(0x10000);
  answers[unit] ||= PUNCTUATION.test(String.fromCharCode(unit)) ? YES : NO;
  return answers[unit] === YES;
}
