/** Node 18 and Hermes lack these methods. */
interface WellFormedness {
  isWellFormed?(): boolean;
  toWellFormed?(): string;
}

/** With the `u` flag a pair is one character, so only a lone surrogate is in this range. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;
/** For replacing. Babel, as in React Native, rewrites the pattern above to take in the character before it too. */
const PAIRS_AND_LONE_SURROGATES = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

export function isWellFormed(text: string): boolean {
  return (text as WellFormedness).isWellFormed?.() ?? !LONE_SURROGATE.test(text);
}

export function toWellFormed(text: string): string {
  return (
    (text as WellFormedness).toWellFormed?.() ??
    text.replace(PAIRS_AND_LONE_SURROGATES, (_, pair?: string) => pair ?? "\ufffd")
  );
}

/** Whether the number is a code point that text may hold. */
export function isScalar(value: number): boolean {
  return value < 0xd800 || (value > 0xdfff && value <= 0x10ffff);
}
