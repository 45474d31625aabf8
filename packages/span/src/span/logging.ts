// Node, Bun and Deno cannot see a span's private fields, but they call a method with a known symbol as its name.
// The method is added when the first span is made: bundlers keep any class with a computed name in it, which would add
// 2 KB to a bundle that only uses `trim`.

interface View {
  readonly start: number;
  readonly end: number;
  toString(): string;
}

let isAdded = false;

export function addLogging(prototype: View): void {
  if (isAdded) return;
  isAdded = true;
  Reflect.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value: describe,
    configurable: true,
    writable: true,
  });
}

function describe(
  this: View,
  _depth: number,
  options: unknown,
  inspect?: (value: string, options: unknown) => string,
): string {
  const text = this.toString();
  return `Span(${this.start}, ${this.end}) ${inspect ? inspect(text, options) : JSON.stringify(text)}`;
}
