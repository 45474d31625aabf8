/** Node 18 and Hermes lack these methods. */
interface WellFormedness {
  isWellFormed?(): boolean;
  toWellFormed?(): string;
}

/** With the `u` flag a pair is one character, so only a lone surrogate is in this range. */
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

export function isWellFormed(text: string): boolean {
  return (text as WellFormedness).isWellFormed?.() ?? text.search(LONE_SURROGATES) < 0;
}

export function toWellFormed(text: string): string {
  return (text as WellFormedness).toWellFormed?.() ?? text.replace(LONE_SURROGATES, "\ufffd");
}

export function isHighSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

export function isLowSurrogate(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

/** Whether the number is a code point that text may hold. */
export function isScalar(value: number): boolean {
  return value < 0xd800 || (value > 0xdfff && value <= 0x10ffff);
}
