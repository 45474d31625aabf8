/** Every supported runtime has these methods, but ES2023's types do not. */
interface WellFormedness {
  isWellFormed(): boolean;
  toWellFormed(): string;
}

export function isWellFormed(text: string): boolean {
  return (text as unknown as WellFormedness).isWellFormed();
}

export function toWellFormed(text: string): string {
  return (text as unknown as WellFormedness).toWellFormed();
}

export function isHighSurrogate(unit: number): boolean {
  return unit >> 10 === 0x36;
}

export function isLowSurrogate(unit: number): boolean {
  return unit >> 10 === 0x37;
}

/** Whether the number is a code point that text may hold. */
export function isScalar(value: number): boolean {
  return value <= 0x10ffff && value >> 11 !== 0x1b;
}
