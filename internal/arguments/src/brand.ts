// A program can hold several copies of an error class, such as one from `import` and one from `require`. So each error
// carries a brand under a symbol that all copies share, and `instanceof` looks for that too.
const BRAND = "selvage.error";

export function brand(error: Error, name: string): void {
  Object.defineProperty(error, Symbol.for(BRAND), { value: name });
}

export function hasBrand(value: unknown, name: string): boolean {
  return (value as Record<symbol, unknown> | null | undefined)?.[Symbol.for(BRAND)] === name;
}

/** `instanceof` as it is without a `Symbol.hasInstance` method. Users' subclasses get only this. */
export function inherits(value: unknown, type: object): boolean {
  return Function.prototype[Symbol.hasInstance].call(type, value);
}
