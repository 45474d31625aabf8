const BITS = 12;

/** A cache of fixed size, keyed by two integers of which the first is positive. A newcomer takes its slot. */
export class PairCache<Value> {
  private readonly keys = new Float64Array(2 << BITS);
  private readonly values = new Array<Value | undefined>(1 << BITS);

  get(a: number, b: number): Value | undefined {
    const slot = slotOf(a, b);
    return this.keys[2 * slot] === a && this.keys[2 * slot + 1] === b ? this.values[slot] : undefined;
  }

  set(a: number, b: number, value: Value): Value {
    const slot = slotOf(a, b);
    this.keys[2 * slot] = a;
    this.keys[2 * slot + 1] = b;
    this.values[slot] = value;
    return value;
  }
}

function slotOf(a: number, b: number): number {
  return Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> (32 - BITS);
}
